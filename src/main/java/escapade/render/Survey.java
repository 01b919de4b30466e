package escapade.render;

import escapade.backend.Samples;
import escapade.scene.Limits;
import escapade.scene.Scene;
import escapade.scene.Size;
import java.util.function.Function;

/** Settles {@code --iterations auto} on a small probe of the view, the same for every size. */
final class Survey {
  private static final Size PROBE = new Size(128, 72);
  private static final long FIRST_LIMIT = 1000;
  private static final int GROWTH = 4;

  /** The picture has stopped changing when a raise brings out no more probe points than this. */
  private static final int FEW = 4;

  /** A view where nothing has escaped by this limit is taken to be all inside. */
  private static final long BLANK_LIMIT = 1_000_000;

  private Survey() {}

  static long limit(Scene scene, Function<Scene, Samples> compute) {
    Scene probe = scene.withSize(PROBE).withSamples(1);
    for (long limit = FIRST_LIMIT; ; limit *= GROWTH) {
      int escaped = 0;
      int late = 0;
      for (long count : compute.apply(probe.withIterations(limit)).counts) {
        escaped += count >= 0 ? 1 : 0;
        late += count > limit / GROWTH ? 1 : 0;
      }
      if (escaped == 0 && limit >= BLANK_LIMIT) {
        return limit;
      }
      if ((late <= FEW && late < escaped) || limit * GROWTH > Limits.MAX_ITERATIONS) {
        return limit;
      }
    }
  }
}
