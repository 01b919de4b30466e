package escapade.scene;

import java.util.Random;

/** A loop round the main cardioid, which random waves push to and fro and in and out. */
record WalkPath(long seed) implements JuliaPath {
  private static final int WAVES = 6;

  @Override
  public double[] at(double t) {
    // Random's algorithm is specified. Its first values are alike for near seeds, hence the mixing.
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    double turn = 2 * Math.PI * t;
    double angle = 2 * Math.PI * random.nextDouble() + (random.nextBoolean() ? turn : -turn);
    double size = 1.03;
    for (int wave = 0; wave < WAVES; wave++) {
      angle += 0.5 / (wave + 2) * wave(random, (2 * wave + 2) * turn);
      size += 0.025 * wave(random, (3 * wave + 5) * turn);
    }
    return EdgePath.withMultiplier(size, angle);
  }

  private static double wave(Random random, double phase) {
    return StrictMath.sin(phase + 2 * Math.PI * random.nextDouble());
  }

  @Override
  public String text() {
    return "walk(" + seed + ")";
  }
}
