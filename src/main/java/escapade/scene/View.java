package escapade.scene;

import static escapade.scene.BadInputException.quote;

import java.math.BigDecimal;

/**
 * The part of the plane that a picture shows. It is {@code 4 / zoom} high.
 *
 * @param rotation degrees by which the picture's axes are turned anticlockwise in the plane
 */
public record View(Point center, BigDecimal zoom, double rotation) {
  public View {
    if (zoom.compareTo(Limits.MIN_ZOOM) < 0 || zoom.compareTo(Limits.MAX_ZOOM) > 0) {
      throw new BadInputException(
          "zoom "
              + quote(zoom)
              + " is out of range; give a number from 0.001 to 1e"
              + -Limits.MAX_ZOOM.scale());
    }
    if (!Double.isFinite(rotation)) {
      throw new BadInputException(
          "rotation " + quote(rotation) + " is not a number; give degrees, such as 30");
    }
  }

  public View withCenter(Point value) {
    return new View(value, zoom, rotation);
  }

  public View withZoom(BigDecimal value) {
    return new View(center, value, rotation);
  }

  public View withRotation(double value) {
    return new View(center, zoom, value);
  }
}
