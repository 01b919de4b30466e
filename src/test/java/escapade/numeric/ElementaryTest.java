package escapade.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.FloatRange;

class ElementaryTest {
  @Property(seed = "1")
  void powersAndReciprocalsAreAsGoodAsTheySay(@ForAll @FloatRange(min = -119, max = 119) float x) {
    float power = Elementary.exp2(x);
    assertEquals(1, power / Math.pow(2, x), 2e-7);
    assertEquals(1, (double) power * Elementary.reciprocal(power), 1e-5);
  }
}
