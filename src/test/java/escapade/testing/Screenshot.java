package escapade.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A picture as red, green and blue bytes from the top left. Equal pictures are equal values. */
public record Screenshot(int width, int height, byte[] rgb) {
  private static final Pattern PPM_HEADER = Pattern.compile("P6\\s+(\\d+)\\s+(\\d+)\\s+255\\s");

  /** Reads what {@code render -o FILE.ppm} wrote, to compare a window with. */
  public static Screenshot readPpm(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Matcher header = PPM_HEADER.matcher(new String(bytes, US_ASCII));
    assertTrue(header.lookingAt(), file + " has no plain P6 header");
    return new Screenshot(
        Integer.parseInt(header.group(1)),
        Integer.parseInt(header.group(2)),
        Arrays.copyOfRange(bytes, header.end(), bytes.length));
  }

  /** The header is XWDFileHeader: big-endian words, followed by a name and 12-byte colours. */
  static Screenshot fromXwd(byte[] dump) {
    ByteBuffer header = ByteBuffer.wrap(dump);
    int width = header.getInt(16);
    int height = header.getInt(20);
    assertEquals(0, header.getInt(28), "byte order of the X server");
    int pixelBytes = header.getInt(44) / 8;
    int rowBytes = header.getInt(48);
    int start = header.getInt(0) + 12 * header.getInt(76);
    byte[] rgb = new byte[3 * width * height];
    for (int i = 0; i < rgb.length; i++) {
      int pixel = i / 3;
      rgb[i] = dump[start + pixel / width * rowBytes + pixel % width * pixelBytes + 2 - i % 3];
    }
    return new Screenshot(width, height, rgb);
  }

  /** The colour at a pixel, as 0xRRGGBB. */
  public int at(int x, int y) {
    int i = 3 * (y * width + x);
    return (rgb[i] & 255) << 16 | (rgb[i + 1] & 255) << 8 | (rgb[i + 2] & 255);
  }

  public void writePpm(Path file) throws IOException {
    try (var out = Files.newOutputStream(file)) {
      out.write(("P6\n" + width + " " + height + "\n255\n").getBytes(US_ASCII));
      out.write(rgb);
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Screenshot that && width == that.width && Arrays.equals(rgb, that.rgb);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(rgb);
  }

  @Override
  public String toString() {
    return width + "x" + height + " picture " + Integer.toHexString(hashCode());
  }
}
