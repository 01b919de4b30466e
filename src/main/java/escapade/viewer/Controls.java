package escapade.viewer;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_D;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_HOME;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_K;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_L;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_Q;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_S;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UNKNOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_W;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;
import static org.lwjgl.glfw.GLFW.glfwGetCursorPos;
import static org.lwjgl.glfw.GLFW.glfwGetKeyName;
import static org.lwjgl.glfw.GLFW.glfwSetCursorPosCallback;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetMouseButtonCallback;
import static org.lwjgl.glfw.GLFW.glfwSetScrollCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowShouldClose;

/**
 * The keys and the mouse. GLFW gives screen coordinates; the navigator takes framebuffer pixels.
 */
final class Controls {
  private static final int PAN_STEP = 20;

  /** Some touchpads report a flick as hundreds of notches. */
  private static final double MOST_NOTCHES = 10;

  private final Window window;
  private final Navigator navigator;
  private boolean dragging;
  private double pointerX;
  private double pointerY;

  Controls(Window window, Navigator navigator) {
    this.window = window;
    this.navigator = navigator;
  }

  /** The window frees the callbacks when it closes. */
  void attach() {
    long handle = window.handle();
    double[] x = new double[1];
    double[] y = new double[1];
    glfwGetCursorPos(handle, x, y);
    pointerX = x[0] * window.pixelRatio();
    pointerY = y[0] * window.pixelRatio();

    glfwSetCursorPosCallback(handle, (w, left, top) -> pointerMoved(left, top));
    glfwSetScrollCallback(handle, (w, sideways, notches) -> scrolled(notches));
    glfwSetMouseButtonCallback(
        handle,
        (w, button, action, modifiers) -> {
          if (button == GLFW_MOUSE_BUTTON_LEFT) {
            dragging = action == GLFW_PRESS;
          }
        });
    glfwSetKeyCallback(
        handle,
        (w, key, scancode, action, modifiers) -> {
          if (action != GLFW_RELEASE) {
            pressed(asLabelled(key, scancode));
          }
        });
  }

  private void pointerMoved(double left, double top) {
    double ratio = window.pixelRatio();
    double x = left * ratio;
    double y = top * ratio;
    if (dragging) {
      navigator.pan(pointerX - x, pointerY - y);
    }
    navigator.pointAt(x, y);
    pointerX = x;
    pointerY = y;
  }

  private void scrolled(double notches) {
    double steps = Math.max(-MOST_NOTCHES, Math.min(MOST_NOTCHES, notches));
    navigator.zoomAt(pointerX, pointerY, Math.pow(Navigator.ZOOM_STEP, steps));
  }

  private void pressed(int key) {
    double step = PAN_STEP * window.pixelRatio();
    switch (key) {
      case GLFW_KEY_W, GLFW_KEY_UP -> navigator.pan(0, -step);
      case GLFW_KEY_A, GLFW_KEY_LEFT -> navigator.pan(-step, 0);
      case GLFW_KEY_S, GLFW_KEY_DOWN -> navigator.pan(0, step);
      case GLFW_KEY_D, GLFW_KEY_RIGHT -> navigator.pan(step, 0);
      case GLFW_KEY_K -> navigator.zoom(Navigator.ZOOM_STEP);
      case GLFW_KEY_L -> navigator.zoom(1 / Navigator.ZOOM_STEP);
      case GLFW_KEY_HOME -> navigator.home();
      case GLFW_KEY_Q -> glfwSetWindowShouldClose(window.handle(), true);
      default -> {}
    }
  }

  /** GLFW names keys by their place on a US keyboard; on a French one, A must not quit. */
  private static int asLabelled(int key, int scancode) {
    String label = key == GLFW_KEY_UNKNOWN ? null : glfwGetKeyName(key, scancode);
    boolean ascii = label != null && label.length() == 1 && label.charAt(0) < 128;
    return label != null && ascii ? Character.toUpperCase(label.charAt(0)) : key;
  }
}
