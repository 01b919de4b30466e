package escapade.viewer;

import escapade.scene.Size;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The few frames worth keeping, and the order to draw them in. The sharpest lies on top, so a
 * coarse new frame fills only what a fine old one has left bare.
 *
 * @param <T> what holds a frame's pixels
 */
final class Layers<T> {
  /** Each may cost a pass over the window, which a software GL takes from the computing cores. */
  static final int MOST = 4;

  /** A frame as one camera sees it. */
  record Placed<T>(
      Frame frame, T pixels, boolean complete, Placement placement, Placement.Box box) {
    /** Detail finer than the window's pixels is worth no more; rounding must not break a tie. */
    private double sharpness() {
      return box.isEmpty() ? 0 : Math.min(placement.scale(), 1 - 1e-9);
    }
  }

  private record Layer<T>(Frame frame, T pixels, boolean complete) {}

  private final List<Layer<T>> oldestFirst = new ArrayList<>();
  private final Function<Size, T> allocate;
  private final Consumer<T> free;

  Layers(Function<Size, T> allocate, Consumer<T> free) {
    this.allocate = allocate;
    this.free = free;
  }

  /** The newest frame's pixels. A new frame may push out the one of least use to its camera. */
  T pixelsOf(Frame frame, Camera camera) {
    if (oldestFirst.isEmpty() || newest().frame().number() != frame.number()) {
      if (oldestFirst.size() == MOST) {
        evict(camera);
      }
      oldestFirst.add(new Layer<>(frame, allocate.apply(frame.scene().size()), false));
    }
    return newest().pixels();
  }

  /** The newest frame has all its pixels. */
  void completeNewest() {
    Layer<T> layer = newest();
    oldestFirst.set(oldestFirst.size() - 1, new Layer<>(layer.frame(), layer.pixels(), true));
  }

  /** What shows through {@code camera}, from the bottom up. */
  List<Placed<T>> visible(Camera camera) {
    List<Placed<T>> stack = new ArrayList<>();
    for (Placed<T> layer : bluntestFirst(camera)) {
      if (layer.complete()
          && layer.placement().covers(camera.size(), layer.frame().scene().size())) {
        stack.clear();
      }
      if (!layer.box().isEmpty()) {
        stack.add(layer);
      }
    }
    return stack;
  }

  private List<Placed<T>> bluntestFirst(Camera camera) {
    List<Placed<T>> placed = new ArrayList<>();
    for (Layer<T> layer : oldestFirst) {
      Placement placement = camera.within(layer.frame().camera());
      Placement.Box box = placement.bounds(camera.size(), layer.frame().scene().size());
      placed.add(new Placed<>(layer.frame(), layer.pixels(), layer.complete(), placement, box));
    }
    placed.sort(Comparator.comparingDouble(Placed::sharpness));
    return placed;
  }

  /** Spares the newest complete frame, which is the likeliest to fill the window. */
  private void evict(Camera camera) {
    long spared =
        oldestFirst.stream()
            .filter(Layer::complete)
            .mapToLong(layer -> layer.frame().number())
            .max()
            .orElse(-1);
    Placed<T> victim =
        bluntestFirst(camera).stream()
            .filter(layer -> layer.frame().number() != spared)
            .findFirst()
            .orElseThrow();
    oldestFirst.removeIf(layer -> layer.frame().number() == victim.frame().number());
    free.accept(victim.pixels());
  }

  private Layer<T> newest() {
    return oldestFirst.get(oldestFirst.size() - 1);
  }
}
