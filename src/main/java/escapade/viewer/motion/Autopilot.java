package escapade.viewer.motion;

import escapade.scene.Point;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Dives towards detail, and backs out of a view that has none. */
public final class Autopilot {
  /** The time in which the aim comes most of the way to the middle of the window. */
  private static final double CENTERING_SECONDS = 1.2;

  private static final double STEERING_SECONDS = 0.35;

  /** It slows to a stop this many doublings past the last view that it has seen. */
  private static final double MOST_BLIND = 2;

  private @Nullable Camera seen;
  private @Nullable Point aim;
  private double pace;
  private double right;
  private double down;

  public void see(Detail detail) {
    seen = detail.camera();
    aim = detail.richestNear(aim == null ? seen.view().center() : aim).orElse(null);
  }

  /** The next move. {@code speed} is in doublings a second. */
  public UnaryOperator<Camera> steer(Camera now, double speed, double seconds) {
    if (seen == null) {
      return camera -> camera;
    }
    double blind = Math.abs(seen.doublingsTo(now));
    double sight = Math.max(0, Math.min(1, MOST_BLIND - blind));
    double middleX = now.size().width() / 2.0;
    double middleY = now.size().height() / 2.0;
    Camera.Position at = now.positionOf(aim == null ? now.view().center() : aim);
    double share = 1 - Math.exp(-seconds / STEERING_SECONDS);
    pace += ((aim == null ? -sight : sight) - pace) * share;
    right += (within(at.x() - middleX, middleX) - right) * share;
    down += (within(at.y() - middleY, middleY) - down) * share;
    double drift = 1 - Math.exp(-seconds / CENTERING_SECONDS);
    double factor = Math.pow(2, pace * speed * seconds);
    double x = right;
    double y = down;
    return camera -> camera.zoomedAt(middleX + x, middleY + y, factor).panned(x * drift, y * drift);
  }

  private static double within(double value, double bound) {
    return Math.max(-bound, Math.min(bound, value));
  }
}
