package escapade.scene;

import static escapade.scene.BadInputException.quote;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides a picture's bytes.
 *
 * @param julia the Julia set's constant, or null for the Mandelbrot set
 * @param iterations the limit, or {@link #AUTO_ITERATIONS}
 * @param bailout the escape radius
 * @param samples a pixel is the average of this many samples across by as many down
 */
public record Scene(
    View view,
    @Nullable Point julia,
    long iterations,
    double bailout,
    Size size,
    int samples,
    Coloring coloring,
    Precision precision,
    Formula formula) {
  /** Leaves the limit to the renderer, which settles it in the plan. */
  public static final long AUTO_ITERATIONS = 0;

  /** The whole Mandelbrot set. */
  public static final Scene DEFAULT =
      new Scene(
          new View(Point.of("-0.7", "0"), new BigDecimal("1.5"), 0),
          null,
          AUTO_ITERATIONS,
          256,
          new Size(1920, 1080),
          2,
          Coloring.DEFAULT,
          Precision.AUTO,
          Formula.MANDELBROT);

  public Scene {
    if (iterations < 0 || iterations > Limits.MAX_ITERATIONS) {
      throw new BadInputException(
          "iterations "
              + quote(iterations)
              + " is out of range; give auto or a number from 1 to 1e15");
    }
    if (!(bailout >= Limits.MIN_BAILOUT && bailout <= Limits.MAX_BAILOUT)) {
      throw new BadInputException(
          "bailout " + quote(bailout) + " is out of range; give a radius from 2 to 1e9");
    }
    if (samples < 1 || samples > Limits.MAX_SAMPLES) {
      throw new BadInputException(
          "samples "
              + quote(samples)
              + " is out of range; give a number from 1 to "
              + Limits.MAX_SAMPLES);
    }
  }

  /** What the colours had adapted to is dropped with the view, here and in {@link #withJulia}. */
  public Scene withView(View value) {
    return new Scene(
        value,
        julia,
        iterations,
        bailout,
        size,
        samples,
        coloringIf(value.equals(view)),
        precision,
        formula);
  }

  private Coloring coloringIf(boolean samePicture) {
    return samePicture ? coloring : coloring.withLevels(List.of());
  }

  public Scene withJulia(@Nullable Point value) {
    return new Scene(
        view,
        value,
        iterations,
        bailout,
        size,
        samples,
        coloringIf(Objects.equals(value, julia)),
        precision,
        formula);
  }

  public Scene withFormula(Formula value) {
    return new Scene(
        view,
        julia,
        iterations,
        bailout,
        size,
        samples,
        coloringIf(value.equals(formula)),
        precision,
        value);
  }

  public Scene withIterations(long value) {
    return new Scene(view, julia, value, bailout, size, samples, coloring, precision, formula);
  }

  public Scene withBailout(double value) {
    return new Scene(view, julia, iterations, value, size, samples, coloring, precision, formula);
  }

  public Scene withSize(Size value) {
    return new Scene(
        view, julia, iterations, bailout, value, samples, coloring, precision, formula);
  }

  public Scene withSamples(int value) {
    return new Scene(view, julia, iterations, bailout, size, value, coloring, precision, formula);
  }

  public Scene withColoring(Coloring value) {
    return new Scene(view, julia, iterations, bailout, size, samples, value, precision, formula);
  }

  public Scene withPrecision(Precision value) {
    return new Scene(view, julia, iterations, bailout, size, samples, coloring, value, formula);
  }
}
