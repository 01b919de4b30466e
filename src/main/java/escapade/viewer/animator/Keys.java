package escapade.viewer.animator;

import escapade.scene.JuliaPath;
import escapade.scene.Size;
import escapade.viewer.Mode;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;

/** What the keys and the mouse do in the animator, and the settings that they have made. */
final class Keys implements Mode.Listener {
  /** What the keys ask of the animator itself. */
  record Requests(Runnable restart, Runnable explore, Runnable quit) {}

  final Steering steering = new Steering();
  final Pace pace = new Pace();
  final Set<Part> shown = EnumSet.of(Part.JULIA, Part.ORBIT);
  private final Requests requests;
  private Size size = new Size(1, 1);
  private @Nullable JuliaPath scenePath;
  private double mouseX = Double.NaN;
  private double mouseY = Double.NaN;

  Keys(Requests requests) {
    this.requests = requests;
  }

  void enter(Constant c, @Nullable JuliaPath path) {
    steering.jumpTo(c);
    scenePath = path;
    pace.slow(false);
    mouseX = Double.NaN;
  }

  void resized(Size value) {
    size = value;
  }

  /** The window's edges stand for the ends of c's range, which is wider than the view. */
  @Override
  public void pointer(double x, double y) {
    // The first report only says where the mouse lies, and must not replace the c that was given.
    boolean moved = !Double.isNaN(mouseX) && (x != mouseX || y != mouseY);
    mouseX = x;
    mouseY = y;
    if (moved && steering.followsMouse()) {
      steering.jumpTo(new Constant(reach(x, size.width()), 0 - reach(y, size.height())));
    }
  }

  /** The middle pixel is exactly 0, and the first and last are the ends. */
  private static double reach(double position, int length) {
    int middle = length / 2;
    int side = position < middle ? middle : length - 1 - middle;
    return Constant.REACH * (position - middle) / Math.max(1, side);
  }

  @Override
  public void button(int button, int action, int mods) {}

  @Override
  public void scroll(double notches) {}

  @Override
  public void key(int key, int action, int mods) {
    boolean shift = (mods & GLFW.GLFW_MOD_SHIFT) != 0;
    boolean control = (mods & GLFW.GLFW_MOD_CONTROL) != 0;
    // A modifier's own event carries, on X11, the state from before it.
    boolean isControl = key == GLFW.GLFW_KEY_LEFT_CONTROL || key == GLFW.GLFW_KEY_RIGHT_CONTROL;
    pace.slow(isControl ? action != GLFW.GLFW_RELEASE : control);
    if (action == GLFW.GLFW_RELEASE || (mods & (GLFW.GLFW_MOD_ALT | GLFW.GLFW_MOD_SUPER)) != 0) {
      return;
    }
    double unshifted = control ? 0.001 : 0.01;
    move(key, shift ? 0.05 : unshifted);
    if (action == GLFW.GLFW_PRESS) {
      show(key);
      steer(key);
      command(key, shift);
    }
  }

  private void move(int key, double step) {
    switch (key) {
      case GLFW.GLFW_KEY_LEFT -> steering.nudge(-step, 0);
      case GLFW.GLFW_KEY_RIGHT -> steering.nudge(step, 0);
      case GLFW.GLFW_KEY_UP -> steering.nudge(0, step);
      case GLFW.GLFW_KEY_DOWN -> steering.nudge(0, -step);
      default -> {}
    }
  }

  private void show(int key) {
    switch (key) {
      case GLFW.GLFW_KEY_J -> toggleKeeping(Part.JULIA, Part.ORBIT);
      case GLFW.GLFW_KEY_O -> toggleKeeping(Part.ORBIT, Part.JULIA);
      case GLFW.GLFW_KEY_V -> toggle(Part.MIRROR);
      case GLFW.GLFW_KEY_I -> toggle(Part.MANDELBROT);
      case GLFW.GLFW_KEY_B -> toggle(Part.BIFURCATION);
      case GLFW.GLFW_KEY_P -> toggle(Part.POINTER);
      case GLFW.GLFW_KEY_T -> toggle(Part.TEXT);
      case GLFW.GLFW_KEY_H -> toggle(Part.HELP);
      default -> {}
    }
  }

  private void steer(int key) {
    switch (key) {
      case GLFW.GLFW_KEY_A -> steering.toggle("cardioid and disc", JuliaPath.EDGE);
      case GLFW.GLFW_KEY_R -> steering.toggle("random walk", JuliaPath.walk(System.nanoTime()));
      case GLFW.GLFW_KEY_S -> {
        if (scenePath != null) {
          steering.toggle("the scene's path", scenePath);
        }
      }
      case GLFW.GLFW_KEY_M -> steering.switchControl();
      case GLFW.GLFW_KEY_HOME -> steering.jumpTo(Constant.HOME);
      default -> {
        if (key >= GLFW.GLFW_KEY_F1 && key <= GLFW.GLFW_KEY_F12) {
          steering.jumpTo(Constant.CLASSICS.get(key - GLFW.GLFW_KEY_F1));
        }
      }
    }
  }

  private void command(int key, boolean shift) {
    switch (key) {
      case '#', '*', GLFW.GLFW_KEY_KP_MULTIPLY -> pace.cycle(shift ? -1 : 1);
      case GLFW.GLFW_KEY_3 -> pace.cycle(shift ? 1 : 0); // A US keyboard's #.
      case GLFW.GLFW_KEY_END -> requests.restart().run();
      case GLFW.GLFW_KEY_TAB -> requests.explore().run();
      case GLFW.GLFW_KEY_ESCAPE, GLFW.GLFW_KEY_Q -> requests.quit().run();
      default -> {}
    }
  }

  private void toggle(Part part) {
    if (!shown.remove(part)) {
      shown.add(part);
    }
  }

  private void toggleKeeping(Part part, Part other) {
    toggle(part);
    if (!shown.contains(part)) {
      shown.add(other);
    }
  }
}
