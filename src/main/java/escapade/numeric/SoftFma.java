package escapade.numeric;

/**
 * Math.fma's bits from plain operations: an exact product, exact sums, and rounding to odd, which
 * makes a second rounding harmless (Boldo and Melquiond, 2008).
 */
final class SoftFma {
  private static final double SPLITTER = 0x1p27 + 1;

  /** Terms this many binary places apart do not overlap. */
  private static final int FAR = 250;

  private SoftFma() {}

  static float of(float a, float b, float c) {
    double product = (double) a * b;
    return (float) (Double.isFinite(product + c) ? sumToOdd(product, c) : product + c);
  }

  static double of(double a, double b, double c) {
    if (isModerate(a) && isModerate(b) && Math.abs(c) < 0x1p1000) {
      double product = a * b;
      double head = product + c;
      return head + tail(a, b, c, product, head);
    }
    if (a == 0 || b == 0 || !Double.isFinite(a) || !Double.isFinite(b)) {
      return a * b + c;
    }
    if (c == 0 || !Double.isFinite(c)) {
      return c == 0 ? a * b : c;
    }
    return rescaled(a, b, c);
  }

  private static boolean isModerate(double x) {
    return Math.abs(x) > 0x1p-450 && Math.abs(x) < 0x1p450;
  }

  private static double rescaled(double a, double b, double c) {
    int scale = Math.getExponent(a) + Math.getExponent(b);
    int gap = Math.getExponent(c) - scale;
    if (gap > FAR) {
      return c;
    }
    double x = Math.scalb(a, -Math.getExponent(a));
    double y = Math.scalb(b, -Math.getExponent(b));
    double z = gap < -FAR ? Math.copySign(Math.scalb(1.0, -FAR), c) : Math.scalb(c, -scale);
    double product = x * y;
    double head = product + z;
    double tail = tail(x, y, z, product, head);
    double sum = head + tail;
    double result = Math.scalb(sum, scale);
    // A subnormal result is rounded twice; where the second rounding met a tie, the rest decides.
    double dropped = sum - Math.scalb(result, -scale);
    boolean tie = Math.abs(dropped) == Math.scalb(1.0, -1075 - scale);
    if (tie && dropped != 0 && Math.signum(sumError(head, tail, sum)) == Math.signum(dropped)) {
      return Math.copySign(result + Math.copySign(Double.MIN_VALUE, dropped), sum);
    }
    return result;
  }

  /** What {@code head} lacks of a * b + c, rounded to odd. */
  private static double tail(double a, double b, double c, double product, double head) {
    double aHigh = highHalf(a);
    double bHigh = highHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    double productError = ((aHigh * bHigh - product) + aHigh * bLow + aLow * bHigh) + aLow * bLow;
    return sumToOdd(sumError(product, c, head), productError);
  }

  private static double highHalf(double x) {
    double spread = SPLITTER * x;
    return spread - (spread - x);
  }

  private static double sumError(double a, double b, double sum) {
    double fromB = sum - a;
    return (a - (sum - fromB)) + (b - fromB);
  }

  private static double sumToOdd(double a, double b) {
    double sum = a + b;
    double error = sumError(a, b, sum);
    if (error == 0) {
      return sum;
    }
    long bits = Double.doubleToRawLongBits(sum);
    long towardsZero = (bits ^ Double.doubleToRawLongBits(error)) >>> 63;
    return Double.longBitsToDouble((bits - towardsZero) | 1);
  }
}
