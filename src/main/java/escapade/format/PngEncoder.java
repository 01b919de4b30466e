package escapade.format;

import escapade.scene.Scene;
import escapade.scene.Size;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** 8-bit sRGB PNG from {@code 0xAABBGGRR} pixels. Each band is one IDAT chunk. */
public final class PngEncoder implements BandEncoder<int[]> {
  private static final byte SUB = 1;
  private static final byte UP = 2;
  private static final int TOP_BITS = 0x808080;
  private static final int LOW_BITS = 0x7f7f7f;

  private final Size size;
  private final @Nullable Scene scene;

  /** The picture carries {@code scene}, if there is one. */
  public PngEncoder(Size size, @Nullable Scene scene) {
    this.size = size;
    this.scene = scene;
  }

  @Override
  public int bandRows() {
    return BandEncoder.usualRows(size);
  }

  @Override
  public byte[] header() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(PngChunks.signature());
    byte[] eightBitRgb = {8, 2, 0, 0, 0};
    out.writeBytes(
        PngChunks.chunk(
            "IHDR",
            ByteBuffer.allocate(13)
                .putInt(size.width())
                .putInt(size.height())
                .put(eightBitRgb)
                .array()));
    out.writeBytes(PngChunks.chunk("sRGB", new byte[] {0}));
    // For readers that do not know the sRGB chunk.
    out.writeBytes(PngChunks.chunk("gAMA", ByteBuffer.allocate(4).putInt(45_455).array()));
    out.writeBytes(PngChunks.text("Software", Version.TEXT));
    if (scene != null) {
      out.writeBytes(PngChunks.text(PngChunks.SCENE_KEYWORD, SceneToml.write(scene)));
    }
    byte[] zlibHeader = {0x78, 0x01};
    out.writeBytes(PngChunks.chunk("IDAT", zlibHeader));
    return out.toByteArray();
  }

  @Override
  public EncodedBand encode(int[] band, int rows) {
    int width = size.width();
    // On fractals, Up comes within a few percent of Paeth's size at a fraction of its cost.
    byte[] filters = new byte[rows];
    for (int row = rows - 1; row > 0; row--) {
      filters[row] = UP;
      subtractAbove(band, row * width, width);
    }
    // The row above the first belongs to another band.
    filters[0] = SUB;
    subtractLeft(band, width);
    PixelDeflater deflater = new PixelDeflater(band, width, filters);
    byte[] chunk = deflater.deflate(PngChunks.HEAD_BYTES, PngChunks.TAIL_BYTES);
    PngChunks.frame("IDAT", chunk);
    return new EncodedBand(chunk, deflater.checksum(), List.of());
  }

  private static void subtractAbove(int[] pixels, int start, int width) {
    for (int i = start; i < start + width; i++) {
      pixels[i] = difference(pixels[i], pixels[i - width]);
    }
  }

  private static void subtractLeft(int[] pixels, int width) {
    int left = 0;
    for (int i = 0; i < width; i++) {
      int pixel = pixels[i];
      pixels[i] = difference(pixel, left);
      left = pixel;
    }
  }

  /** Subtracts three channels at once, with no borrow from one to the next. */
  private static int difference(int a, int b) {
    return (((a & LOW_BITS) | TOP_BITS) - (b & LOW_BITS)) ^ (~(a ^ b) & TOP_BITS);
  }

  @Override
  public byte[] trailer(List<BandSummary> bands) {
    Adler checksum = bands.stream().map(BandSummary::checksum).reduce(Adler.EMPTY, Adler::then);
    byte[] emptyFinalBlock = {3, 0};
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(
        PngChunks.chunk(
            "IDAT", ByteBuffer.allocate(6).put(emptyFinalBlock).putInt(checksum.value()).array()));
    out.writeBytes(PngChunks.chunk("IEND", new byte[0]));
    return out.toByteArray();
  }
}
