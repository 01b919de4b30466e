package escapade.viewer;

import escapade.scene.Scene;
import escapade.scene.Size;
import escapade.viewer.compute.Request;
import escapade.viewer.motion.Autopilot;
import escapade.viewer.motion.Camera;
import escapade.viewer.motion.Detail;
import escapade.viewer.motion.Navigator;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Who moves the camera: the user's hand, a held key, the autopilot or a search for a minibrot. */
final class Pilot implements AutoCloseable {
  private static final double SPIN_UP_SECONDS = 0.08;
  private static final double LONGEST_STEP_SECONDS = 0.25;
  private static final double FIRST_STEP_SECONDS = 0.016;
  private static final int MOST_GEARS = 6;

  /** Zooming out, frames are made this far ahead, so that they still fill the window when shown. */
  private static final double LEAD_SECONDS = 0.35;

  private final Navigator navigator;
  private final Consumer<String> messages;
  private final MinibrotSearch search;
  private @Nullable Autopilot autopilot;
  private Camera.@Nullable Position pointer;
  private int thrust;
  private int gear;

  /** In doublings a second. */
  private double velocity;

  private long movedAt = System.nanoTime();

  Pilot(Navigator navigator, MinibrotSearch search, Consumer<String> messages) {
    this.navigator = navigator;
    this.search = search;
    this.messages = messages;
  }

  /** The middle of the window, until the pointer has been seen in it. */
  Camera.Position pointer() {
    Size size = navigator.scene().size();
    return pointer == null ? new Camera.Position(size.width() / 2.0, size.height() / 2.0) : pointer;
  }

  void pointAt(double x, double y) {
    Size size = navigator.scene().size();
    if (pointer != null || (x >= 0 && y >= 0 && x < size.width() && y < size.height())) {
      pointer = new Camera.Position(x, y);
    }
  }

  void ease(UnaryOperator<Camera> move) {
    takeOver();
    navigator.ease(move);
  }

  void push(UnaryOperator<Camera> move) {
    takeOver();
    navigator.push(move);
  }

  /** Zooms at the pointer until further notice: in for 1, out for -1. */
  void thrust(int direction) {
    if (direction != 0 && thrust == 0) {
      takeOver();
    }
    thrust = direction;
  }

  void changeSpeed(int gears) {
    gear = Math.max(-MOST_GEARS, Math.min(MOST_GEARS, gear + gears));
    messages.accept(String.format(Locale.ROOT, "Zoom speed: %.3gx a second", Math.pow(2, speed())));
  }

  /** Ends whatever moves the camera by itself. */
  void takeOver() {
    if (!isMoving()) {
      long now = System.nanoTime();
      navigator.rested((now - movedAt) / 1e9);
      movedAt = now;
    }
    velocity = thrust == 0 ? 0 : velocity;
    autopilot = null;
    search.cancel();
    navigator.stopFlying();
  }

  boolean isOnAutopilot() {
    return autopilot != null;
  }

  void switchAutopilot() {
    boolean wasOn = isOnAutopilot();
    takeOver();
    autopilot = wasOn ? null : new Autopilot();
  }

  boolean isSeeking() {
    return search.isRunning() || navigator.isFlying();
  }

  void switchSeeking() {
    boolean wasOn = isSeeking();
    takeOver();
    if (!wasOn) {
      search.start(
          navigator.scene(),
          view -> {
            takeOver();
            navigator.flyTo(view);
          });
    }
  }

  void see(Detail detail) {
    if (autopilot != null) {
      autopilot.see(detail);
    }
  }

  boolean isMoving() {
    return isCruising() || navigator.isGliding();
  }

  /** Moves on to the present moment. */
  void advance() {
    if (!isMoving()) {
      return;
    }
    long now = System.nanoTime();
    double passed = (now - movedAt) / 1e9;
    double seconds = passed > 1 ? FIRST_STEP_SECONDS : Math.min(LONGEST_STEP_SECONDS, passed);
    movedAt = now;
    velocity += (thrust * speed() - velocity) * (1 - Math.exp(-seconds / SPIN_UP_SECONDS));
    if (thrust == 0 && Math.abs(velocity) < 0.1 * speed()) {
      velocity = 0;
    }
    if (velocity != 0) {
      navigator.push(zoomAtPointer(velocity * seconds));
    } else if (autopilot != null) {
      navigator.push(autopilot.steer(navigator.camera(), speed(), seconds));
    }
    navigator.advance(seconds);
  }

  /** What to compute now. An eased move needs no frames on the way, as its end is known. */
  Request request() {
    Scene scene = navigator.scene();
    Request.Purpose purpose = Request.Purpose.REST;
    if (isCruising()) {
      Camera ahead =
          velocity < 0
              ? zoomAtPointer(velocity * LEAD_SECONDS).apply(navigator.camera())
              : navigator.camera();
      scene = scene.withView(ahead.view());
      purpose = isOnAutopilot() ? Request.Purpose.AUTOPILOT : Request.Purpose.MOTION;
    }
    Size size = scene.size();
    return new Request(scene, pointer().x() / size.width(), pointer().y() / size.height(), purpose);
  }

  private UnaryOperator<Camera> zoomAtPointer(double doublings) {
    Camera.Position at = pointer();
    return camera -> camera.zoomedAt(at.x(), at.y(), Math.pow(2, doublings));
  }

  private boolean isCruising() {
    return thrust != 0 || velocity != 0 || isOnAutopilot() || navigator.isFlying();
  }

  private double speed() {
    return Math.pow(2, gear / 2.0);
  }

  @Override
  public void close() {
    search.cancel();
  }
}
