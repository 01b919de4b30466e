package escapade.viewer.compute;

import escapade.scene.Coloring;
import escapade.scene.Scene;
import escapade.viewer.motion.Camera;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What frames in motion take over from the last settled scene. Settling the limit and the colours
 * costs a probe, which is too much for every frame.
 */
final class Carried {
  /** Colours follow a new probe in about this long, so that they never jump in motion. */
  private static final double EASING_NANOS = 300e6;

  private List<Double> levels = List.of();
  private long easedAt;
  private @Nullable Scene asked;
  private @Nullable Scene settled;

  void remember(Scene asked, Scene settled) {
    this.asked = asked;
    this.settled = settled;
  }

  /** {@code scene} with whatever was settled for a view nearby filled in. */
  Scene into(Scene scene) {
    if (asked == null
        || settled == null
        || !Objects.equals(asked.julia(), scene.julia())
        || !Camera.of(asked).isInSightOf(Camera.of(scene))) {
      return scene;
    }
    boolean sameLimit = scene.iterations() == asked.iterations();
    boolean sameColors = scene.coloring().equals(asked.coloring());
    return scene
        .withIterations(sameLimit ? settled.iterations() : scene.iterations())
        .withColoring(sameColors ? eased(settled.coloring()) : scene.coloring());
  }

  /** The next frames start from the colours of this one, which is on the screen. */
  void showing(Coloring coloring) {
    levels = coloring.scale().levels();
    easedAt = System.nanoTime();
  }

  private Coloring eased(Coloring target) {
    List<Double> goal = target.scale().levels();
    if (goal.size() != levels.size()) {
      return target;
    }
    double share = Math.min(0.5, (System.nanoTime() - easedAt) / EASING_NANOS);
    return target.withLevels(
        IntStream.range(0, goal.size())
            .mapToObj(i -> levels.get(i) * (1 - share) + goal.get(i) * share)
            .toList());
  }
}
