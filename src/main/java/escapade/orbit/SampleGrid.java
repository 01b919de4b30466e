package escapade.orbit;

import static escapade.scene.BadInputException.quote;

import escapade.scene.BadInputException;
import escapade.scene.Scene;

/** Where a picture's samples lie in the plane. x and y count samples from the top left corner. */
final class SampleGrid {
  /** More would cost memory and only thin the lines. */
  private static final int MOST_SAMPLES = 4;

  private static final double FINEST_SPACING = 1e-14;

  final int samples;
  final int width;
  final int height;
  final double spacing;
  private final Scene scene;
  private final double centerRe;
  private final double centerIm;
  private final double cos;
  private final double sin;

  SampleGrid(Scene scene) {
    this.scene = scene;
    samples = Math.min(scene.samples(), MOST_SAMPLES);
    width = scene.size().width() * samples;
    height = scene.size().height() * samples;
    spacing = 4 / scene.view().zoom().doubleValue() / height;
    if (!(spacing >= FINEST_SPACING)) {
      throw tooDeep();
    }
    centerRe = scene.view().center().re().doubleValue();
    centerIm = scene.view().center().im().doubleValue();
    double angle = scene.view().rotation() % 360 * Math.PI / 180;
    cos = StrictMath.cos(angle);
    sin = StrictMath.sin(angle);
  }

  BadInputException tooDeep() {
    return new BadInputException(
        "zoom "
            + quote(scene.view().zoom())
            + " is too deep here for inverse iteration; zoom out, or use --method escape");
  }

  double re(double x, double y) {
    return centerRe + spacing * ((x - width / 2.0) * cos - (height / 2.0 - y) * sin);
  }

  double im(double x, double y) {
    return centerIm + spacing * ((x - width / 2.0) * sin + (height / 2.0 - y) * cos);
  }

  double x(double re, double im) {
    return width / 2.0 + ((re - centerRe) * cos + (im - centerIm) * sin) / spacing;
  }

  double y(double re, double im) {
    return height / 2.0 - ((im - centerIm) * cos - (re - centerRe) * sin) / spacing;
  }
}
