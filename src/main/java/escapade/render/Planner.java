package escapade.render;

import static escapade.scene.BadInputException.quote;

import escapade.backend.Direct;
import escapade.backend.Plan;
import escapade.numeric.Real;
import escapade.scene.BadInputException;
import escapade.scene.Point;
import escapade.scene.Precision;
import escapade.scene.Scene;
import escapade.scene.View;

/** Turns a settled scene into the numbers that backends start from. */
final class Planner {
  /** A constant this small is 0 to the iteration, and its products could be denormal floats. */
  private static final double NEGLIGIBLE = 0x1p-60;

  private Planner() {}

  static Plan plan(Scene scene) {
    Real real = scene.precision() == Precision.SINGLE ? Real.FLOAT : Real.DOUBLE;
    View view = scene.view();
    double spacing = spacing(scene);
    if (spacing * scene.samples() < (real == Real.FLOAT ? 0x1p-23 : 0x1p-51)) {
      throw new BadInputException(
          "zoom "
              + quote(view.zoom())
              + " is too deep for "
              + scene.precision()
              + " precision at this size; zoom out"
              + (real == Real.FLOAT ? " or use --precision double" : ""));
    }
    Point c = scene.julia() == null ? Point.ORIGIN : scene.julia();
    double radius = scene.bailout();
    double reach = StrictMath.hypot(c.re().doubleValue(), c.im().doubleValue());
    double angle = StrictMath.toRadians(view.rotation() % 360);
    return new Plan(
        scene,
        new Direct(
            real,
            constant(real, view.center().re().doubleValue()),
            constant(real, view.center().im().doubleValue()),
            constant(real, spacing * StrictMath.cos(angle)),
            constant(real, spacing * StrictMath.sin(angle)),
            scene.julia() != null,
            constant(real, c.re().doubleValue()),
            constant(real, c.im().doubleValue()),
            radius > 2.1 && radius * (radius - 1.01) > reach));
  }

  /** The distance between neighbouring samples. */
  static double spacing(Scene scene) {
    return 4 / (scene.view().zoom().doubleValue() * scene.size().height() * scene.samples());
  }

  private static double constant(Real real, double value) {
    return real == Real.FLOAT && Math.abs(value) < NEGLIGIBLE ? 0 : real.round(value);
  }
}
