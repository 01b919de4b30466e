package escapade.viewer.gl;

import static org.lwjgl.glfw.GLFW.GLFW_DONT_CARE;
import static org.lwjgl.glfw.GLFW.glfwGetMonitorPos;
import static org.lwjgl.glfw.GLFW.glfwGetMonitors;
import static org.lwjgl.glfw.GLFW.glfwGetPrimaryMonitor;
import static org.lwjgl.glfw.GLFW.glfwGetVideoMode;
import static org.lwjgl.glfw.GLFW.glfwGetWindowMonitor;
import static org.lwjgl.glfw.GLFW.glfwGetWindowPos;
import static org.lwjgl.glfw.GLFW.glfwGetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwSetWindowMonitor;

import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFWVidMode;

/** Moves a window to the whole of the monitor that it is on, and back. */
public final class Fullscreen {
  private final long window;
  private final int[] left = new int[1];
  private final int[] top = new int[1];
  private final int[] width = new int[1];
  private final int[] height = new int[1];

  public Fullscreen(long window) {
    this.window = window;
  }

  public boolean isOn() {
    return glfwGetWindowMonitor(window) != 0;
  }

  public void toggle() {
    if (isOn()) {
      glfwSetWindowMonitor(window, 0, left[0], top[0], width[0], height[0], GLFW_DONT_CARE);
      return;
    }
    glfwGetWindowPos(window, left, top);
    glfwGetWindowSize(window, width, height);
    long monitor = monitorAt(left[0] + width[0] / 2, top[0] + height[0] / 2);
    GLFWVidMode mode = monitor == 0 ? null : glfwGetVideoMode(monitor);
    if (mode != null) {
      glfwSetWindowMonitor(window, monitor, 0, 0, mode.width(), mode.height(), mode.refreshRate());
    }
  }

  private static long monitorAt(int x, int y) {
    PointerBuffer monitors = glfwGetMonitors();
    int[] fromX = new int[1];
    int[] fromY = new int[1];
    while (monitors != null && monitors.hasRemaining()) {
      long monitor = monitors.get();
      glfwGetMonitorPos(monitor, fromX, fromY);
      GLFWVidMode mode = glfwGetVideoMode(monitor);
      boolean past = x >= fromX[0] && y >= fromY[0];
      if (mode != null && past && x < fromX[0] + mode.width() && y < fromY[0] + mode.height()) {
        return monitor;
      }
    }
    return glfwGetPrimaryMonitor();
  }
}
