package escapade.viewer.panels;

import escapade.viewer.Cockpit;
import escapade.viewer.Overlay;
import escapade.viewer.desk.Places;
import java.nio.file.Path;
import java.util.List;

/** Everything that is drawn over the picture. */
public final class Panels implements Overlay {
  private final Cockpit cockpit;
  private final Canvas canvas = new Canvas();
  private final Toasts toasts = new Toasts();
  private final StatusLine status = new StatusLine();

  public Panels(long glfwWindow, Cockpit cockpit, Places places) { this.cockpit = cockpit; }
  @Override public boolean key(int key, int scancode, int action, int mods) { return false; }
  @Override public void character(int codePoint) {}
  @Override public boolean pointer(double x, double y) { return false; }
  @Override public boolean button(int button, int action, int mods) { return false; }
  @Override public boolean scroll(double x, double y) { return false; }
  @Override public void dropped(List<Path> files) {}
  @Override public void tell(String message) { toasts.tell(message); }
  @Override public void busy(String stage, double share) {}
  @Override public double tick() { return toasts.due(); }
  @Override public void draw(int width, int height, float scale) {
    Box window = new Box(0, 0, width / scale, height / scale);
    toasts.expire();
    canvas.begin(window, 0, 0, false, 0);
    status.draw(canvas, window.inset(Theme.MARGIN, Theme.MARGIN), cockpit);
    toasts.draw(canvas, window.inset(Theme.MARGIN, 44));
    canvas.end();
    canvas.show(width, height, scale);
  }
  @Override public void close() { canvas.close(); }
}
