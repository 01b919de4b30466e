package escapade.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SoftFmaTest {
  private static final double[] EDGES = {
    0,
    -0.0,
    1,
    -1,
    0.5,
    3,
    1 + 0x1p-52,
    1 - 0x1p-53,
    0x1p-537,
    0x1.8p-537,
    0x1p-1022,
    0x1p512,
    0x1p-149,
    0x1p-75,
    Double.MIN_VALUE,
    -Double.MIN_VALUE,
    Double.MAX_VALUE,
    -Double.MAX_VALUE,
    Float.MAX_VALUE,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    Double.NaN
  };

  @Test
  void edgeValuesGiveTheSameBitsAsMathFma() {
    for (double a : EDGES) {
      for (double b : EDGES) {
        for (double c : EDGES) {
          check(a, b, c);
        }
      }
    }
  }

  @Test
  void tiesCancellationsAndSubnormalsGiveTheSameBitsAsMathFma() {
    SplittableRandom random = new SplittableRandom(1);
    int[] productExponents = {0, -140, -1040, -1070, 1020};
    for (int i = 0; i < (Fma.IN_HARDWARE ? 500_000 : 5_000); i++) {
      int exponent = productExponents[i % productExponents.length];
      double a = number(random, exponent / 2);
      double b = number(random, exponent / 2);
      check(a, b, -a * b);
      check(a, b, number(random, exponent + random.nextInt(-110, 60)));
    }
  }

  /** Short mantissas make ties common. */
  private static double number(SplittableRandom random, int exponent) {
    long mantissa =
        random.nextLong(1L << 52, 1L << 53) & -1L << random.nextInt(53) | random.nextInt(2);
    return Math.scalb(
        (double) (random.nextBoolean() ? mantissa : -mantissa),
        exponent - 52 + random.nextInt(-3, 4));
  }

  private static void check(double a, double b, double c) {
    assertEquals(Math.fma(a, b, c), SoftFma.of(a, b, c), () -> a + " " + b + " " + c);
    float x = (float) a;
    float y = (float) b;
    float z = (float) c;
    assertEquals(Math.fma(x, y, z), SoftFma.of(x, y, z), () -> x + " " + y + " " + z);
  }
}
