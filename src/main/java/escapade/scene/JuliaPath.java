package escapade.scene;

import java.util.List;

/** A route for the Julia constant. It gives the same points on every machine. */
public sealed interface JuliaPath permits EdgePath, ArcPath, WalkPath, PointsPath {
  /** Once round the edge of the main cardioid and of the period-2 disc, from 1/4. */
  JuliaPath EDGE = new EdgePath();

  /** Part of a circle round 0. */
  static JuliaPath arc(double radius, double fromDegrees, double toDegrees) {
    return new ArcPath(radius, fromDegrees, toDegrees);
  }

  /** A smooth loop that turns at random, in and out of the Mandelbrot set's edge. */
  static JuliaPath walk(long seed) {
    return new WalkPath(seed);
  }

  /** Straight lines through two or more points, at an even speed. */
  static JuliaPath through(List<Point> points) {
    return new PointsPath(points);
  }

  /** Reads {@code edge}, {@code arc(R,FROM,TO)}, {@code walk(SEED)} or {@code RE,IM; RE,IM}. */
  static JuliaPath parse(String text) {
    return PathText.parse(text);
  }

  /** The real and imaginary parts of c, for {@code t} from 0 to 1. */
  double[] at(double t);

  /** What {@link #parse} reads back as this path. */
  String text();
}
