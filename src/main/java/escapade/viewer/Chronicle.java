package escapade.viewer;

import static org.lwjgl.glfw.GLFW.glfwSetWindowTitle;

import escapade.scene.Scene;
import escapade.viewer.desk.Places;
import escapade.viewer.gl.Window;
import org.jspecify.annotations.Nullable;

/** Keeps the window's title and the last place up to date, without doing either too often. */
final class Chronicle implements AutoCloseable {
  private static final long RETITLE_EVERY_NANOS = 200_000_000;
  private static final long REMEMBER_EVERY_NANOS = 3_000_000_000L;

  private final long window;
  private final Cockpit cockpit;
  private final Places places;
  private @Nullable Status titled;
  private @Nullable Scene remembered;
  private long titledAt = System.nanoTime() - RETITLE_EVERY_NANOS;
  private long rememberedAt = System.nanoTime();

  Chronicle(long window, Cockpit cockpit, Places places) {
    this.window = window;
    this.cockpit = cockpit;
    this.places = places;
  }

  /** Returns seconds until it has more to do, or infinity. */
  double update() {
    long now = System.nanoTime();
    if (cockpit.isAtRest() || now - rememberedAt > REMEMBER_EVERY_NANOS) {
      remember();
    }
    Status status = cockpit.status().orElse(null);
    if (status == null || status.equals(titled)) {
      return Double.POSITIVE_INFINITY;
    }
    if (now - titledAt < RETITLE_EVERY_NANOS) {
      return (titledAt + RETITLE_EVERY_NANOS - now) / 1e9;
    }
    glfwSetWindowTitle(window, Window.TITLE + " | " + status.describe(cockpit.drawNanos()));
    titled = status;
    titledAt = now;
    return Double.POSITIVE_INFINITY;
  }

  /** Something else has set the title. */
  void retitle() {
    titled = null;
  }

  /** A start that drew nothing must not replace the last place. */
  private void remember() {
    Scene scene = cockpit.scene();
    if (cockpit.status().isPresent() && !scene.equals(remembered)) {
      places.remember(scene);
      remembered = scene;
      rememberedAt = System.nanoTime();
    }
  }

  @Override
  public void close() {
    remember();
    places.flush();
  }
}
