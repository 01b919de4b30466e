package escapade.numeric;

/** The reproducible logarithm, from correctly rounded operations alone. Twin: logarithm.cl. */
public final class Logarithm {
  private static final int ROOT_HALF_BITS = 0x3f3504f3;

  private Logarithm() {}

  /** log2 of a positive normal number; the polynomial is good to 3e-8. */
  public static float log2(float x) {
    int bits = Float.floatToRawIntBits(x);
    int exponent = (bits - ROOT_HALF_BITS) >> 23;
    float t = Float.intBitsToFloat(bits - (exponent << 23)) - 1f;
    float sum = 0.12614846f;
    sum = Fma.of(sum, t, -0.20742103f);
    sum = Fma.of(sum, t, 0.21566986f);
    sum = Fma.of(sum, t, -0.23892035f);
    sum = Fma.of(sum, t, 0.28791833f);
    sum = Fma.of(sum, t, -0.36070484f);
    sum = Fma.of(sum, t, 0.4809106f);
    sum = Fma.of(sum, t, -0.72134733f);
    sum = Fma.of(sum, t, 1.442695f);
    return Fma.of(sum, t, (float) exponent);
  }

  /** The smooth count less the count, from |z|^2 after the escaping step. */
  public static float smoothFraction(float norm, float logLogRadius) {
    return logLogRadius - log2(log2(norm < Float.MAX_VALUE ? norm : Float.MAX_VALUE));
  }

  /** log2 of the distance estimate |z| ln|z| / |dz|, where |dz|^2 is dzNorm * 4^dzExponent. */
  public static float logDistance(float norm, float dzNorm, int dzExponent) {
    float logNorm = log2(norm < Float.MAX_VALUE ? norm : Float.MAX_VALUE);
    float logRatio = logNorm - log2(dzNorm > Float.MIN_NORMAL ? dzNorm : Float.MIN_NORMAL);
    return Fma.of(logRatio, 0.5f, log2(logNorm * 0.3465736f)) - (float) dzExponent;
  }
}
