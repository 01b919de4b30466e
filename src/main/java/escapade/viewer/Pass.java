package escapade.viewer;

import escapade.backend.Field;
import escapade.backend.Plan;
import escapade.backend.Tile;
import escapade.color.ColorTable;
import escapade.scene.Scene;
import escapade.scene.Size;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The work on one frame, done a launch at a time. */
final class Pass implements AutoCloseable {
  /** Fields are kept for recolouring up to this many samples, which 4K at one a pixel fits. */
  private static final long MOST_KEPT_SAMPLES = 1 << 24;

  private final Plan plan;
  private final Painter painter;
  private final Size window;
  private final Deque<Tile> waiting;
  private final List<Field> unshown = new ArrayList<>();
  private final List<Field> kept = new ArrayList<>();
  private @Nullable Field current;

  Pass(Plan plan, Request request, Painter painter) {
    this.plan = plan;
    this.painter = painter;
    window = request.scene().size();
    waiting =
        new ArrayDeque<>(Tiling.outwardsFrom(request.focusX(), request.focusY(), plan.scene()));
  }

  Scene scene() {
    return plan.scene();
  }

  boolean isFinished() {
    return current == null && waiting.isEmpty();
  }

  boolean keepsFields() {
    Scene scene = plan.scene();
    return scene.size().pixels() * scene.samples() * scene.samples() <= MOST_KEPT_SAMPLES;
  }

  /** Does one launch. */
  void advance() {
    if (current == null) {
      current = painter.backend().start(plan, waiting.remove());
    }
    if (current.advance()) {
      unshown.add(current);
      current = null;
    }
  }

  /** Shows what is new, with the finished pixels of a tile that is still being iterated. */
  void show(Frame frame, ColorTable colors) {
    List<Field> fields = new ArrayList<>(unshown);
    if (current != null) {
      fields.add(current);
    }
    if (!fields.isEmpty()) {
      painter.paint(frame, fields, colors, window);
    }
    if (keepsFields()) {
      kept.addAll(unshown);
    } else {
      unshown.forEach(Field::close);
    }
    unshown.clear();
  }

  /** Makes the next {@link #show} paint the kept fields again. */
  void rewind() {
    unshown.addAll(kept);
    kept.clear();
  }

  @Override
  public void close() {
    rewind();
    unshown.forEach(Field::close);
    unshown.clear();
    if (current != null) {
      current.close();
      current = null;
    }
  }
}
