package escapade.scene;

/** The cardioid's upper half, the whole disc, then the cardioid's lower half. */
record EdgePath() implements JuliaPath {
  /** The part of the time that each half of the cardioid takes. */
  private static final double HALF = 0.35;

  @Override
  public double[] at(double t) {
    if (t <= HALF) {
      return withMultiplier(1, Math.PI * t / HALF);
    }
    if (t >= 1 - HALF) {
      return withMultiplier(1, Math.PI * (t - 1) / HALF);
    }
    // Clockwise, so that there is no corner where the two touch.
    double angle = -2 * Math.PI * (t - HALF) / (1 - 2 * HALF);
    return new double[] {StrictMath.cos(angle) / 4 - 1, StrictMath.sin(angle) / 4};
  }

  /** The c with a fixed point of this multiplier. Size 1 is the cardioid's edge. */
  static double[] withMultiplier(double size, double angle) {
    double re = size * StrictMath.cos(angle);
    double im = size * StrictMath.sin(angle);
    return new double[] {re / 2 - (re * re - im * im) / 4, im / 2 - re * im / 2};
  }

  @Override
  public String text() {
    return "edge";
  }
}
