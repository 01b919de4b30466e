package escapade.orbit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

class InverseIterationTest {
  private static final int SIDE = 501;
  private static final double SPACING = 0.01;

  @Test
  void zeroGivesTheUnitCircle() {
    assertOnSet(0, 0, 600, (x, y) -> Math.abs(Math.hypot(x, y) - 1));
  }

  @Test
  void minusTwoGivesASegment() {
    // Of 401 pixels: roots spread the points round 0, where a sparingly grown tree leaves gaps.
    assertOnSet(-2, 0, 360, (x, y) -> Math.hypot(Math.max(0, Math.abs(x) - 2), y));
  }

  @Test
  void theDendriteHasNoStrayPoints() {
    assertOnSet(0, 1, 1000, InverseIterationTest::leastDistanceToDendrite);
  }

  @Test
  void theTreeResumesWhereItStopped() {
    HitMap whole = map();
    assertTrue(new PreimageTree(-1, 0, whole, 5).advance(Integer.MAX_VALUE));
    HitMap pieces = map();
    PreimageTree tree = new PreimageTree(-1, 0, pieces, 5);
    boolean done = tree.advance(7);
    assertFalse(done);
    while (!done) {
      done = tree.advance(7);
    }
    assertArrayEquals(whole.hits(), pieces.hits());
    assertEquals(5, Arrays.stream(whole.hits()).max().orElseThrow());
  }

  /** Koebe's lower bound, which is within a factor of 4 of the distance. */
  private static double leastDistanceToDendrite(double x, double y) {
    Disc z = new Disc(0, 1, x, y, 0);
    double slope = 1;
    for (int i = 0; i < 1000; i++) {
      double size = z.distanceTo(0, 0);
      if (size > 1e6) {
        return size * Math.log(size) / slope / 2;
      }
      slope *= 2 * size;
      z.step();
    }
    return 0;
  }

  private static HitMap map() {
    return new HitMap(SIDE, SIDE, 0, 0, SPACING);
  }

  private static void assertOnSet(double re, double im, int least, DoubleBinaryOperator distance) {
    HitMap walked = map();
    new InverseWalk(re, im, 7).plot(200_000, walked);
    HitMap grown = map();
    new PreimageTree(re, im, grown, 4).advance(Integer.MAX_VALUE);
    for (HitMap map : new HitMap[] {walked, grown}) {
      int lit = 0;
      for (int i = 0; i < SIDE * SIDE; i++) {
        if (map.hits()[i] > 0) {
          double x = (i % SIDE - SIDE / 2) * SPACING;
          double y = (SIDE / 2 - i / SIDE) * SPACING;
          assertTrue(distance.applyAsDouble(x, y) < 0.72 * SPACING, x + "," + y);
          lit++;
        }
      }
      assertTrue(lit >= least, lit + " pixels are lit");
    }
  }
}
