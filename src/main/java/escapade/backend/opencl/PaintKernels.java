package escapade.backend.opencl;

import escapade.backend.Tile;
import escapade.color.ColorTable;
import escapade.color.Srgb;
import java.util.List;
import java.util.Map;
import org.jocl.Pointer;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;

/** Drives paint.cl, and keeps the last colour table on the device. */
final class PaintKernels implements AutoCloseable {
  private static final Source SOURCE =
      new Source(
          List.of("lanes.cl", "logarithm.cl", "paint.cl"), Map.of("MANTISSA", 24, "LANES", 1));
  private static final int GROUP_SIZE = 64;

  private final Session session;
  private final Buffer encode;
  private final Buffer palette;
  private @Nullable ColorTable uploaded;

  PaintKernels(Session session) {
    this.session = session;
    byte[] table = Srgb.table();
    encode = session.buffers.holding(Pointer.to(table), table.length);
    palette = session.buffers.borrow(4L * (ColorTable.SIZE + 1) * Character.BYTES);
  }

  void toHost(FieldBuffers field, Tile tile, ColorTable colors, int[] pixels) {
    long bytes = (long) tile.pixels() * Integer.BYTES;
    if (pixels.length < tile.pixels()) {
      throw new IllegalArgumentException("no room for " + tile);
    }
    try (Buffer out = session.buffers.borrow(bytes)) {
      prepare("paint_buffer", field, tile, colors)
          .with(out)
          .launch(tile.width(), tile.height(), GROUP_SIZE);
      out.read(Pointer.to(pixels), bytes);
    }
  }

  void toTexture(FieldBuffers field, Tile tile, ColorTable colors, cl_mem image) {
    Kernel kernel = prepare("paint_texture", field, tile, colors);
    kernel
        .with(image)
        .with(tile.x())
        .with(tile.y())
        .launch(tile.width(), tile.height(), GROUP_SIZE);
  }

  @SuppressWarnings(
      "ReferenceEquality") // The same table, not an equal one: comparing costs as much.
  private Kernel prepare(String name, FieldBuffers field, Tile tile, ColorTable colors) {
    if (uploaded != colors) {
      palette.write(Pointer.to(colors.entries), (long) colors.entries.length * Character.BYTES);
      uploaded = colors;
    }
    Kernel kernel = session.programs.kernel(SOURCE, name);
    kernel
        .with(field.counts)
        .with(field.fractions)
        .with(tile.width())
        .with(field.width / tile.width());
    return kernel
        .with(palette)
        .with(encode)
        .with(colors.smooth)
        .with(colors.scale)
        .with(colors.offset);
  }

  @Override
  public void close() {
    encode.close();
    palette.close();
  }
}
