package escapade.backend.opencl;

import escapade.backend.Field;
import escapade.backend.Samples;
import escapade.backend.Tile;
import escapade.color.ColorTable;
import org.jocl.cl_mem;

/** A field that stays in device memory. */
final class OpenClField implements Field {
  private final Tile tile;
  private final FieldBuffers buffers;
  private final Run run;
  private final PaintKernels painter;
  private boolean finished;

  OpenClField(Tile tile, FieldBuffers buffers, Run run, PaintKernels painter) {
    this.tile = tile;
    this.buffers = buffers;
    this.run = run;
    this.painter = painter;
  }

  @Override
  public Tile tile() {
    return tile;
  }

  @Override
  public boolean advance() {
    if (!finished && run.advance()) {
      finished = true;
      run.close();
    }
    return finished;
  }

  @Override
  public double progress() {
    return finished ? 1 : 1 - (double) run.unfinished() / buffers.size();
  }

  @Override
  public void paint(ColorTable colors, int[] pixels) {
    painter.toHost(buffers, tile, colors, pixels);
  }

  void paint(ColorTable colors, cl_mem image) {
    painter.toTexture(buffers, tile, colors, image);
  }

  @Override
  public Samples read() {
    return buffers.read();
  }

  @Override
  public void close() {
    run.close();
    buffers.close();
  }
}
