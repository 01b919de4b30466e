package escapade.render;

import escapade.backend.Direct;
import escapade.backend.Perturbed;
import escapade.backend.Plan;
import escapade.deep.ReferencePoint;
import escapade.numeric.Mantissa;
import escapade.numeric.Monitor;
import escapade.numeric.Real;
import escapade.numeric.Wide;
import escapade.scene.Point;
import escapade.scene.Precision;
import escapade.scene.Scene;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Turns settled scenes into the numbers that backends start from, and keeps the last reference. */
final class Planner {
  /** What a plan is for. */
  enum Purpose {
    /** The scene's one true picture. */
    PICTURE,
    /** The same with the distance estimate. */
    DISTANCE,
    /** A frame in motion, which may borrow the reference of a view nearby. */
    DRAFT
  }

  /** A constant this small is 0 to the iteration, and its products could be denormal floats. */
  private static final double NEGLIGIBLE = 0x1p-60;

  private @Nullable ReferencePoint point;

  static boolean isPerturbed(Scene scene, Precision precision, Purpose purpose) {
    return purpose == Purpose.DISTANCE || !Reach.isDirect(scene, precision);
  }

  Plan plan(Scene scene, Purpose purpose, Monitor monitor) {
    double angle = StrictMath.toRadians(scene.view().rotation() % 360);
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    if (!isPerturbed(scene, scene.precision(), purpose)) {
      return new Plan(scene, direct(scene, cos, sin));
    }
    ReferencePoint from = pointFor(scene, purpose);
    Wide across = Wide.of(scene.size().height() * scene.samples() / 4.0, 0, 0);
    Wide spacing = Wide.of(scene.view().zoom(), BigDecimal.ZERO).times(across).reciprocal();
    return new Plan(
        scene,
        new Perturbed(
            from.reference(scene.iterations(), Mantissa.valueOf(scene.precision().name()), monitor),
            from.offsetTo(scene.view()),
            spacing.times(Wide.of(cos, sin, 0)),
            spacing,
            scene.julia() != null,
            purpose == Purpose.DISTANCE));
  }

  ReferencePoint pointFor(Scene scene, Purpose purpose) {
    if (point == null
        || !(purpose == Purpose.DRAFT ? point.serves(scene) : point.isExactlyFor(scene))) {
      point = new ReferencePoint(scene);
    }
    return point;
  }

  private static Direct direct(Scene scene, double cos, double sin) {
    Real real = scene.precision() == Precision.SINGLE ? Real.FLOAT : Real.DOUBLE;
    Point center = scene.view().center();
    Point c = scene.julia() == null ? Point.ORIGIN : scene.julia();
    double spacing = Reach.spacing(scene);
    double radius = scene.bailout();
    double reach = StrictMath.hypot(c.re().doubleValue(), c.im().doubleValue());
    return new Direct(
        real,
        constant(real, center.re().doubleValue()),
        constant(real, center.im().doubleValue()),
        constant(real, spacing * cos),
        constant(real, spacing * sin),
        scene.julia() != null,
        constant(real, c.re().doubleValue()),
        constant(real, c.im().doubleValue()),
        radius > 2.1 && radius * (radius - 1.01) > reach);
  }

  private static double constant(Real real, double value) {
    return real == Real.FLOAT && Math.abs(value) < NEGLIGIBLE ? 0 : real.round(value);
  }
}
