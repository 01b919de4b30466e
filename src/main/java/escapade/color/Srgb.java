package escapade.color;

import java.util.Arrays;

/** The sRGB transfer curve. StrictMath makes its tables the same on every machine. */
public final class Srgb {
  /** Linear light runs from 0 to this in the tables. */
  public static final int WHITE = 65535;

  private static final byte[] ENCODED = encodingTable();

  private Srgb() {}

  /** Linear light from an encoded value, both from 0 to 1. */
  public static double decode(double value) {
    return value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
  }

  /** The nearest byte to linear light from 0 to {@link #WHITE}. */
  public static int encode(int light) {
    return ENCODED[light] & 0xff;
  }

  /** {@link #encode} as a table. */
  public static byte[] table() {
    return ENCODED.clone();
  }

  private static byte[] encodingTable() {
    byte[] table = new byte[WHITE + 1];
    int from = 0;
    for (int level = 0; level < 256; level++) {
      int to = Math.min(WHITE + 1, (int) Math.ceil(decode((level + 0.5) / 255) * WHITE));
      Arrays.fill(table, from, to, (byte) level);
      from = to;
    }
    return table;
  }
}
