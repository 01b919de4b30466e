package escapade.viewer;

import escapade.scene.Scene;
import escapade.scene.Size;
import escapade.scene.View;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Where the user is: turns moves into requests, and keeps the zoom to what can be drawn. */
final class Navigator {
  static final double ZOOM_STEP = 1.2;

  private final Scene start;
  private Camera camera;
  private double focusX = 0.5;
  private double focusY = 0.5;
  private @Nullable View accepted;
  private @Nullable BigDecimal refusedZoom;

  Navigator(Scene start) {
    this.start = start;
    camera = Camera.of(start);
  }

  Camera camera() {
    return camera;
  }

  Request request() {
    return new Request(start.withView(camera.view()).withSize(camera.size()), focusX, focusY);
  }

  void resize(Size size) {
    if (!size.equals(camera.size())) {
      camera = camera.resized(size);
      // Precision runs out by the pixel, so another size has another deepest zoom.
      refusedZoom = null;
    }
  }

  void pointAt(double x, double y) {
    focusX = x / camera.size().width();
    focusY = y / camera.size().height();
  }

  void pan(double right, double down) {
    camera = camera.panned(right, down);
  }

  void zoomAt(double x, double y, double factor) {
    Camera next = camera.zoomedAt(x, y, factor);
    if (factor < 1 || refusedZoom == null || next.view().zoom().compareTo(refusedZoom) < 0) {
      camera = next;
      pointAt(x, y);
    }
  }

  void zoom(double factor) {
    zoomAt(camera.size().width() / 2.0, camera.size().height() / 2.0, factor);
  }

  void home() {
    camera = new Camera(start.view(), camera.size());
  }

  void accepted(View view) {
    accepted = view;
  }

  /** Backs away from a view that cannot be drawn; false if there is nowhere to go back to. */
  boolean retreatFrom(View view) {
    if (accepted == null) {
      return false;
    }
    refusedZoom = view.zoom();
    if (camera.view().zoom().compareTo(view.zoom()) < 0) {
      return true;
    }
    Camera back = new Camera(accepted, camera.size());
    camera = accepted.zoom().compareTo(view.zoom()) < 0 ? back : camera.zoomed(1 / ZOOM_STEP);
    return camera.view().zoom().compareTo(view.zoom()) < 0;
  }
}
