package escapade.orbit;

import java.util.SplittableRandom;

/** Plain inverse iteration: z becomes one of the square roots of z - c, at random. */
public final class InverseWalk {
  /** The walk starts on the set, so these only make it forget where. */
  private static final int DROPPED = 64;

  private final double re;
  private final double im;
  private final Root z;
  private final SplittableRandom random;

  public InverseWalk(double re, double im, long seed) {
    this.re = re;
    this.im = im;
    z = Root.fixedPoint(re, im);
    random = new SplittableRandom(seed);
    for (int i = 0; i < DROPPED; i++) {
      step();
    }
  }

  /** Takes {@code points} more steps, and plots both z and -z after each. */
  public void plot(int points, HitMap map) {
    for (int i = 0; i < points; i++) {
      step();
      map.add(z.re, z.im);
      map.add(-z.re, -z.im);
    }
  }

  /** The rate on one core, counting z and -z as one point. */
  public static double pointsASecond() {
    int points = 1 << 22;
    HitMap map = new HitMap(1280, 720, 0, 0, 3.2 / 720);
    InverseWalk walk = new InverseWalk(-0.12, 0.74, 1);
    long best = Long.MAX_VALUE;
    for (int run = 0; run < 4; run++) {
      long start = System.nanoTime();
      walk.plot(points, map);
      best = Math.min(best, System.nanoTime() - start);
    }
    return points * 1e9 / best;
  }

  Root step() {
    double sign = random.nextLong() >> 63 | 1;
    z.take(z.re - re, z.im - im);
    z.re *= sign;
    z.im *= sign;
    return z;
  }
}
