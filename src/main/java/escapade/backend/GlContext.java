package escapade.backend;

/**
 * The native handles by which OpenCL finds a window's GL context.
 *
 * @param context the GLX, EGL or WGL context, or for CGL the share group
 * @param display the X display, EGL display or Windows device context; unused for CGL
 * @param renderer GL's vendor and renderer strings, which tell the GPU that drives the window
 */
public record GlContext(Binding binding, long context, long display, String renderer) {
  /** The window system's interface to GL. */
  public enum Binding {
    GLX,
    EGL,
    WGL,
    CGL
  }
}
