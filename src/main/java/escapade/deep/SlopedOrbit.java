package escapade.deep;

import escapade.numeric.BigOrbit;
import escapade.numeric.Fixed;
import escapade.numeric.Wide;

/** The orbit of 0 from z1 = c on, with its derivatives by c and by z1. */
final class SlopedOrbit {
  private final BigOrbit orbit;
  private final boolean curved;
  private long steps = 1;
  private Wide z;
  private Wide byC = Wide.ONE;
  private Wide byZ = Wide.ONE;
  private Wide byCc = Wide.ZERO;
  private Wide byCz = Wide.ZERO;

  /** Only a {@code curved} orbit keeps the second derivatives, for {@link #isCardioid}. */
  SlopedOrbit(Fixed c, boolean curved) {
    orbit = new BigOrbit(c, c, c.places());
    z = orbit.value();
    this.curved = curved;
  }

  void step() {
    if (curved) {
      byCc = z.times(byCc).plus(byC.times(byC)).timesPowerOfTwo(1);
      byCz = z.times(byCz).plus(byC.times(byZ)).timesPowerOfTwo(1);
    }
    Wide twice = z.timesPowerOfTwo(1);
    byC = twice.times(byC).plus(Wide.ONE);
    byZ = twice.times(byZ);
    orbit.step();
    z = orbit.value();
    steps++;
  }

  /** Whether a monitor is due to hear of progress. */
  boolean isAtMilestone() {
    return steps % 64 == 1;
  }

  long steps() {
    return steps;
  }

  Fixed exactValue() {
    return orbit.exactValue();
  }

  Wide slope() {
    return byC;
  }

  /** Whether z is about to outgrow {@link BigOrbit}. */
  boolean hasEscaped() {
    return z.exponent() >= 10;
  }

  /** Whether the orbit has forgotten where it began, as one inside the set does. */
  boolean isAttracted() {
    return byZ.exponent() < -24;
  }

  double log2Value() {
    return z.roughLog2();
  }

  /** log2 of the distance to the c that makes this z zero, to first order. */
  double log2Distance() {
    return z.roughLog2() - byC.roughLog2();
  }

  /** What Newton's method takes from c. */
  Wide correction() {
    return z.times(byC.reciprocal());
  }

  /** The complex size of the component, if c is a nucleus and this its period. */
  Wide scale() {
    return byC.times(byZ).reciprocal();
  }

  /** At a nucleus, the shape's measure is near 0 for a cardioid and near 1 for a disc. */
  boolean isCardioid() {
    Wide bend = byCc.times(byC.reciprocal()).timesPowerOfTwo(-1).plus(byCz.times(byZ.reciprocal()));
    Wide negated = bend.times(scale());
    return -Math.scalb(negated.re(), negated.exponent()) < 0.5;
  }
}
