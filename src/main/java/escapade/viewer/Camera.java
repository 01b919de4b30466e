package escapade.viewer;

import escapade.scene.Limits;
import escapade.scene.Point;
import escapade.scene.Scene;
import escapade.scene.Size;
import escapade.scene.View;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A view seen through a grid of pixels. Positions are in pixels from the top left corner. Moves are
 * worked out in decimals, so they are as fine at any depth.
 */
record Camera(View view, Size size) {
  private static final MathContext DIGITS = MathContext.DECIMAL64;
  private static final BigDecimal HEIGHT_AT_ZOOM_ONE = BigDecimal.valueOf(4);

  /** Decimal places of a move beyond the zoom's own: far below a pixel of the largest window. */
  private static final int SPARE_PLACES = 12;

  static Camera of(Scene scene) {
    return new Camera(scene.view(), scene.size());
  }

  Camera resized(Size value) {
    return new Camera(view, value);
  }

  /** Looks this many pixels further right and down. */
  Camera panned(double right, double down) {
    return moved(view.zoom(), right, down);
  }

  /** Magnifies by {@code factor}, as far as the limits allow, keeping (x, y) in its place. */
  Camera zoomedAt(double x, double y, double factor) {
    BigDecimal wanted = view.zoom().multiply(BigDecimal.valueOf(factor), DIGITS);
    BigDecimal zoom = wanted.max(Limits.MIN_ZOOM).min(Limits.MAX_ZOOM);
    double share = zoom.subtract(view.zoom(), DIGITS).divide(zoom, DIGITS).doubleValue();
    return moved(zoom, (x - size.width() / 2.0) * share, (y - size.height() / 2.0) * share);
  }

  Camera zoomed(double factor) {
    return zoomedAt(size.width() / 2.0, size.height() / 2.0, factor);
  }

  /** Where this camera's pixels lie in a picture that {@code other} took. */
  Placement within(Camera other) {
    if (equals(other)) {
      return Placement.IDENTITY;
    }
    BigDecimal unit = other.pixelSide();
    Point here = view.center();
    Point there = other.view.center();
    double re = here.re().subtract(there.re()).divide(unit, DIGITS).doubleValue();
    double im = here.im().subtract(there.im()).divide(unit, DIGITS).doubleValue();
    double angle = other.radians();
    double centerX = other.size.width() / 2.0 + re * Math.cos(angle) + im * Math.sin(angle);
    double centerY = other.size.height() / 2.0 + re * Math.sin(angle) - im * Math.cos(angle);

    double scale = pixelSide().divide(unit, DIGITS).doubleValue();
    double cos = scale * Math.cos(radians() - angle);
    double sin = scale * Math.sin(radians() - angle);
    double halfWidth = size.width() / 2.0;
    double halfHeight = size.height() / 2.0;
    return new Placement(
        cos,
        sin,
        centerX - cos * halfWidth - sin * halfHeight,
        centerY + sin * halfWidth - cos * halfHeight);
  }

  private Camera moved(BigDecimal zoom, double right, double down) {
    double cos = Math.cos(radians());
    double sin = Math.sin(radians());
    int places = Math.max(0, zoom.precision() - zoom.scale()) + SPARE_PLACES;
    Point center =
        new Point(
            shifted(view.center().re(), right * cos + down * sin, places),
            shifted(view.center().im(), right * sin - down * cos, places));
    return new Camera(new View(center, zoom, view.rotation()), size);
  }

  /** Only the step is rounded, so zooming out of a deep place and in again finds it again. */
  private BigDecimal shifted(BigDecimal coordinate, double pixels, int places) {
    BigDecimal step = pixelSide().multiply(BigDecimal.valueOf(pixels));
    return coordinate
        .add(step.setScale(places, RoundingMode.HALF_EVEN).stripTrailingZeros())
        .min(Limits.MAX_COORDINATE)
        .max(Limits.MAX_COORDINATE.negate());
  }

  private BigDecimal pixelSide() {
    return HEIGHT_AT_ZOOM_ONE.divide(
        view.zoom().multiply(BigDecimal.valueOf(size.height())), DIGITS);
  }

  private double radians() {
    return Math.toRadians(view.rotation() % 360);
  }
}
