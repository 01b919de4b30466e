package escapade.color;

/** A pixel in a long: 16 bits each of sRGB red, green, blue and opacity, from the lowest up. */
public final class DeepPixel {
  private static final int NEAREST = 32895;

  private DeepPixel() {}

  public static int channel(long pixel, int index) {
    return (int) (pixel >> (16 * index)) & 0xffff;
  }

  /** As {@code 0xAABBGGRR}, at (x, y) of the whole picture. Twin: in_bytes of paint.cl. */
  public static int inBytes(long pixel, int x, int y, boolean dither) {
    int threshold = dither ? Math.max((x * 49471 + y * 37345) & 65535, 255) : NEAREST;
    int bytes = 0;
    for (int index = 0; index < 4; index++) {
      bytes |= ((channel(pixel, index) * 255 + threshold) >> 16) << (8 * index);
    }
    return bytes;
  }
}
