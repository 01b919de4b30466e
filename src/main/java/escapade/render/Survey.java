package escapade.render;

import escapade.backend.Samples;
import escapade.scene.Limits;
import escapade.scene.Scene;
import escapade.scene.Size;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.LongSupplier;

/** Settles {@code --iterations auto} on a small probe of the view, the same for every size. */
final class Survey {
  static final long FIRST_TRY = 16_000;

  private static final Size PROBE = new Size(96, 54);
  private static final long LEAST_LIMIT = 2000;
  private static final int GROWTH = 8;

  /** The picture has stopped changing when a raise brings out no more probe points than this. */
  private static final int FEW = 3;

  private Survey() {}

  /** The scene that stands for this one. Scenes with equal probes have equal limits. */
  static Scene probeOf(Scene scene) {
    return scene.withSize(PROBE).withSamples(1).withColoring(Scene.DEFAULT.coloring());
  }

  /** A view where nothing has escaped by {@code blankLimit} is taken to be all inside. */
  static long limit(Scene probe, Function<Scene, Samples> compute, LongSupplier blankLimit) {
    for (long tried = FIRST_TRY; ; tried *= GROWTH) {
      long[] escaped =
          Arrays.stream(compute.apply(probe.withIterations(tried)).counts)
              .filter(count -> count >= 0)
              .sorted()
              .toArray();
      if ((escaped.length <= FEW && tried >= blankLimit.getAsLong())
          || tried * GROWTH > Limits.MAX_ITERATIONS) {
        return tried;
      }
      long bulk = escaped.length > FEW ? escaped[escaped.length - 1 - FEW] : tried;
      if (4 * bulk <= tried) {
        long limit = LEAST_LIMIT;
        while (limit < 2 * bulk) {
          limit *= 2;
        }
        return limit;
      }
    }
  }
}
