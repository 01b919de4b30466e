package escapade.numeric;

/** The kernels' {@code real}: arithmetic in floats or in doubles, on values kept in doubles. */
public enum Real {
  FLOAT,
  DOUBLE;

  /**
   * Rounds to this type. For a sum or a product of two floats it gives what float arithmetic gives,
   * since a double has more than twice the bits.
   */
  public double round(double x) {
    return this == DOUBLE ? x : (float) x;
  }

  public double fma(double a, double b, double c) {
    return this == DOUBLE ? Fma.of(a, b, c) : Fma.of((float) a, (float) b, (float) c);
  }

  /** x^2 + y^2. */
  public double norm(double x, double y) {
    return fma(x, x, round(y * y));
  }
}
