package escapade.backend.opencl;

import escapade.backend.Samples;
import escapade.backend.Tile;
import org.jocl.Pointer;

/** A field's values on the device. */
final class FieldBuffers implements AutoCloseable {
  final int width;
  final int height;
  final Buffer counts;
  final Buffer fractions;
  final Buffer distances;

  private final boolean withDistance;

  FieldBuffers(BufferPool pool, Tile grid, boolean withDistance) {
    this.withDistance = withDistance;
    width = grid.width();
    height = grid.height();
    counts = pool.borrow((long) size() * Long.BYTES);
    fractions = pool.borrow((long) size() * Float.BYTES);
    distances = withDistance ? pool.borrow((long) size() * Float.BYTES) : fractions;
    counts.fill(Samples.PENDING, 0, size());
  }

  int size() {
    return width * height;
  }

  Samples read() {
    Samples samples = new Samples(width, height, withDistance);
    counts.read(Pointer.to(samples.counts), (long) size() * Long.BYTES);
    fractions.read(Pointer.to(samples.fractions), (long) size() * Float.BYTES);
    if (withDistance) {
      distances.read(Pointer.to(samples.logDistances), (long) size() * Float.BYTES);
    }
    return samples;
  }

  @Override
  public void close() {
    counts.close();
    fractions.close();
    distances.close();
  }
}
