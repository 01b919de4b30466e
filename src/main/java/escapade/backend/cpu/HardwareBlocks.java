package escapade.backend.cpu;

import static escapade.deep.OrbitTable.BLOCK;

import escapade.backend.Perturbed;
import escapade.backend.Plan;
import escapade.deep.OrbitTable;
import escapade.numeric.Fma;
import escapade.numeric.Mantissa;
import escapade.numeric.Wide;

/** A traveller's plain steps in hardware doubles, a block at a time. Twin: blocks.cl. */
final class HardwareBlocks {
  private static final double NEAR_NORM = 0x1p-12;
  private static final Mantissa DOUBLE = Mantissa.DOUBLE;

  private final Traveller traveller;
  private final Perturbed method;
  private final double radius2;
  private final long limit;
  private double x;
  private double y;
  private double cx;
  private double cy;

  HardwareBlocks(Plan plan, Perturbed method, Traveller traveller) {
    this.traveller = traveller;
    this.method = method;
    radius2 = plan.radiusSquared();
    limit = plan.scene().iterations();
  }

  void enter() {
    double zScale = Wide.powerOfTwo(traveller.z.e);
    double cScale = traveller.c.e < 2 * Traveller.LEAST_HARDWARE_SIZE ? 0 : Wide.powerOfTwo(traveller.c.e);
    x = DOUBLE.head(traveller.z.x) * zScale;
    y = DOUBLE.head(traveller.z.y) * zScale;
    cx = DOUBLE.head(traveller.c.x) * cScale;
    cy = DOUBLE.head(traveller.c.y) * cScale;
  }

  /** Takes one block, and hands the traveller back unless it takes the next one too. */
  void runBlock() {
    long[] page = traveller.orbit.page(traveller.slot / BLOCK);
    int at = OrbitTable.start(traveller.slot / BLOCK);
    int taken = method.distance() ? stepWithDerivative(page, at) : steps(page, at, BLOCK);
    traveller.slot += taken;
    boolean stays =
        taken == BLOCK
            && traveller.base + traveller.slot <= limit
            && Fma.of(x, x, y * y) >= traveller.orbit.gate(traveller.slot / BLOCK);
    if (!stays) {
      traveller.z.set(DOUBLE.pack(x), DOUBLE.pack(y), 0).normalize();
      traveller.mode = taken == BLOCK ? Traveller.Mode.TRAVELLING : Traveller.Mode.HALTED;
    }
  }

  /** Returns how many steps it took before one that would escape or must rebase. */
  private int steps(long[] page, int at, int most) {
    double re = x;
    double im = y;
    int taken = 0;
    for (; taken < most; taken++) {
      double referenceRe = Double.longBitsToDouble(page[at + OrbitTable.RE + taken]);
      double referenceIm = Double.longBitsToDouble(page[at + OrbitTable.IM + taken]);
      double fullRe = referenceRe + re;
      double fullIm = referenceIm + im;
      double norm = Fma.of(fullRe, fullRe, fullIm * fullIm);
      if (norm > radius2 || (norm < NEAR_NORM && norm < Fma.of(re, re, im * im))) {
        break;
      }
      double factorRe = fullRe + referenceRe;
      double factorIm = fullIm + referenceIm;
      double next = Fma.of(factorRe, re, Fma.of(-factorIm, im, cx));
      im = Fma.of(factorRe, im, Fma.of(factorIm, re, cy));
      re = next;
    }
    x = re;
    y = im;
    return taken;
  }

  /** The derivative has a scale of its own, which is no smaller than that of what a step adds. */
  private int stepWithDerivative(long[] page, int at) {
    int scale = method.julia() ? traveller.dz.e : Math.max(traveller.dz.e, traveller.dc.e);
    double dx = DOUBLE.head(traveller.dz.x) * Wide.powerOfTwo(traveller.dz.e - scale);
    double dy = DOUBLE.head(traveller.dz.y) * Wide.powerOfTwo(traveller.dz.e - scale);
    double added = method.julia() ? 0 : DOUBLE.head(traveller.dc.x) * Wide.powerOfTwo(traveller.dc.e - scale);
    int taken = 0;
    for (; taken < BLOCK; taken++) {
      double twiceRe = 2 * (Double.longBitsToDouble(page[at + OrbitTable.RE + taken]) + x);
      double twiceIm = 2 * (Double.longBitsToDouble(page[at + OrbitTable.IM + taken]) + y);
      if (steps(page, at + taken, 1) == 0) {
        break;
      }
      double next = Fma.of(twiceRe, dx, Fma.of(-twiceIm, dy, added));
      dy = Fma.of(twiceRe, dy, twiceIm * dx);
      dx = next;
    }
    traveller.dz.set(DOUBLE.pack(dx), DOUBLE.pack(dy), scale).normalize();
    return taken;
  }
}
