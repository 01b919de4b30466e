package escapade.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LogarithmTest {
  @Property(seed = "1")
  void isAsGoodAsAFloatAllows(@ForAll @IntRange(min = 0x00800000, max = 0x7f7fffff) int bits) {
    float x = Float.intBitsToFloat(bits);
    double exact = Math.log(x) / Math.log(2);
    assertEquals(exact, Logarithm.log2(x), 1e-7 + Math.ulp((float) exact));
  }

  @Test
  void powersOfTwoAreExact() {
    for (int exponent = -126; exponent <= 127; exponent++) {
      assertEquals(exponent, Logarithm.log2(Math.scalb(1f, exponent)));
    }
  }
}
