package escapade.render;

import escapade.scene.Scene;
import java.util.stream.IntStream;

/** The textbook Mandelbrot loop on all cores: the yardstick of the benchmarks. */
final class PlainLoop {
  private PlainLoop() {}

  /** The counts of an unrotated view. */
  static int[] counts(Scene scene) {
    int width = scene.size().width();
    int height = scene.size().height();
    double spacing = 4 / (scene.view().zoom().doubleValue() * height);
    double left = scene.view().center().re().doubleValue() - (width - 1) * spacing / 2;
    double top = scene.view().center().im().doubleValue() + (height - 1) * spacing / 2;
    double radius2 = scene.bailout() * scene.bailout();
    int limit = Math.toIntExact(scene.iterations());
    int[] counts = new int[width * height];
    IntStream.range(0, height)
        .parallel()
        .forEach(
            y -> {
              for (int x = 0; x < width; x++) {
                counts[y * width + x] =
                    count(left + x * spacing, top - y * spacing, limit, radius2);
              }
            });
    return counts;
  }

  private static int count(double cx, double cy, int limit, double radius2) {
    double x = 0;
    double y = 0;
    for (int n = 1; n <= limit; n++) {
      double next = x * x - y * y + cx;
      y = 2 * x * y + cy;
      x = next;
      if (x * x + y * y > radius2) {
        return n;
      }
    }
    return -1;
  }
}
