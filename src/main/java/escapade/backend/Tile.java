package escapade.backend;

import escapade.scene.Size;

/** A rectangle of a picture's pixels, from the top left. */
public record Tile(int x, int y, int width, int height) {
  /** The most samples that one field holds: its buffers then fit the smallest legal device. */
  public static final int MAX_SAMPLES = 1 << 19;

  /** The most samples along a side of one field: a row or column number then fits 15 bits. */
  public static final int MAX_SIDE = 32_000;

  public static Tile of(Size size) {
    return new Tile(0, 0, size.width(), size.height());
  }

  public int pixels() {
    return Math.multiplyExact(width, height);
  }
}
