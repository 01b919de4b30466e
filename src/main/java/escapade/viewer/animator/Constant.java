package escapade.viewer.animator;

import escapade.scene.Point;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** A value of c, with each part within {@link #REACH}. */
record Constant(double re, double im) {
  static final double REACH = 3.5;
  static final Constant HOME = new Constant(-0.08, 0.66);

  /** On F1 to F12. */
  static final List<Constant> CLASSICS =
      List.of(
          new Constant(-0.12, 0.74),
          new Constant(-0.481762, -0.531657),
          new Constant(-0.39054, -0.58679),
          new Constant(-1.25, 0),
          new Constant(-0.11, 0.6557),
          new Constant(0, 1),
          new Constant(-0.194, 0.6557),
          new Constant(-0.74543, 0.11301),
          new Constant(0.27334, 0.00742),
          new Constant(0.11031, -0.67037),
          new Constant(-0.15652, -1.03225),
          new Constant(0.31, 0.04));

  Constant {
    re = Math.max(-REACH, Math.min(REACH, re));
    im = Math.max(-REACH, Math.min(REACH, im));
  }

  static Constant of(Point point) {
    return new Constant(point.re().doubleValue(), point.im().doubleValue());
  }

  /** Rounds, so that steps of 0.01 reach the real axis exactly. */
  Constant plus(double right, double up) {
    return of(new Constant(re + right, im + up).point());
  }

  Point point() {
    return new Point(decimal(re), decimal(im));
  }

  private static BigDecimal decimal(double part) {
    return BigDecimal.valueOf(part).setScale(12, RoundingMode.HALF_EVEN).stripTrailingZeros();
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "c = %.6f %s %.6fi", re, im < 0 ? "-" : "+", Math.abs(im));
  }
}
