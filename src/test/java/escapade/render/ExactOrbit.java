package escapade.render;

import escapade.scene.Point;
import escapade.scene.Scene;
import java.math.BigDecimal;
import java.math.MathContext;

/** A pixel's count by its definition, in BigDecimal, sharing no arithmetic with the product. */
record ExactOrbit(long count, double smooth) {
  static ExactOrbit of(Scene scene, double x, double y) {
    BigDecimal zoom = scene.view().zoom();
    int depth = Math.max(0, zoom.precision() - zoom.scale());
    MathContext digits = new MathContext(35 + depth * (scene.julia() == null ? 1 : 2));
    int height = scene.size().height();
    double u = x + 0.5 - scene.size().width() / 2.0;
    double v = height / 2.0 - y - 0.5;
    double angle = Math.toRadians(scene.view().rotation());
    double[] offset =
        scene
            .view()
            .stretch()
            .apply(
                u * Math.cos(angle) - v * Math.sin(angle),
                u * Math.sin(angle) + v * Math.cos(angle));
    BigDecimal spacing = new BigDecimal(4).divide(zoom.multiply(new BigDecimal(height)), digits);
    Point center = scene.view().center();
    BigDecimal re = center.re().add(spacing.multiply(new BigDecimal(offset[0])), digits);
    BigDecimal im = center.im().add(spacing.multiply(new BigDecimal(offset[1])), digits);
    BigDecimal cRe = scene.julia() == null ? re : scene.julia().re();
    BigDecimal cIm = scene.julia() == null ? im : scene.julia().im();
    if (scene.julia() == null) {
      re = BigDecimal.ZERO;
      im = BigDecimal.ZERO;
    }
    BigDecimal radius2 = new BigDecimal(scene.bailout()).pow(2);
    for (long n = 0; n <= scene.iterations(); n++) {
      BigDecimal re2 = re.multiply(re);
      BigDecimal im2 = im.multiply(im);
      BigDecimal norm = re2.add(im2, digits);
      if (norm.compareTo(radius2) > 0) {
        double ratio = Math.log(scene.bailout()) / (Math.log(norm.doubleValue()) / 2);
        return new ExactOrbit(n, n + Math.log(ratio) / Math.log(2));
      }
      im = re.add(re).multiply(im).add(cIm, digits);
      re = re2.subtract(im2, digits).add(cRe, digits);
    }
    return new ExactOrbit(-1, -1);
  }

  /** Whether the count stays when the point moves a thousandth of a pixel. */
  boolean isStable(Scene scene, int x, int y) {
    return isNear(of(scene, x + 0.001, y)) && isNear(of(scene, x, y + 0.001));
  }

  private boolean isNear(ExactOrbit other) {
    return count == other.count && Math.abs(smooth - other.smooth) < 0.01;
  }
}
