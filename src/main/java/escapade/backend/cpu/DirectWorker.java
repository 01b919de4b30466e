package escapade.backend.cpu;

import escapade.backend.Direct;
import escapade.backend.Plan;
import escapade.backend.Samples;
import escapade.backend.Tile;
import escapade.numeric.Logarithm;
import escapade.numeric.Real;

/**
 * Escape time by direct iteration. Twin: direct.cl.
 *
 * <p>A batch of orbits takes a block of steps untested. Those that escaped replay the block singly
 * for their count, and new samples take their lanes.
 */
final class DirectWorker implements Worker {
  private static final int BLOCK = 32;

  private final Direct direct;
  private final Real real;
  private final Samples samples;
  private final SampleQueue queue;
  private final double left;
  private final double top;
  private final double radius2;
  private final float logLogRadius;
  private final long limit;
  private final int block;

  private final Lanes lanes;
  private final double[] keptX = new double[Lanes.CAPACITY];
  private final double[] keptY = new double[Lanes.CAPACITY];
  private final double[] seenX = new double[Lanes.CAPACITY];
  private final double[] seenY = new double[Lanes.CAPACITY];
  private final long[] steps = new long[Lanes.CAPACITY];
  private final int[] sample = new int[Lanes.CAPACITY];
  private int size;
  private int finished;

  DirectWorker(Plan plan, Direct direct, Tile tile, Samples samples, SampleQueue queue) {
    this.samples = samples;
    this.queue = queue;
    this.direct = direct;
    real = direct.real();
    left = plan.left(tile);
    top = plan.top(tile);
    radius2 = real.round(plan.radiusSquared());
    logLogRadius = plan.logLogRadius();
    limit = plan.scene().iterations();
    block = direct.escapeIsFinal() ? BLOCK : 1;
    lanes = new Lanes(real);
  }

  @Override
  public boolean work() {
    boolean more = refill();
    System.arraycopy(lanes.x, 0, keptX, 0, size);
    System.arraycopy(lanes.y, 0, keptY, 0, size);
    lanes.iterate(size, block);
    for (int lane = size - 1; lane >= 0; lane--) {
      if (settle(lane)) {
        move(--size, lane);
      }
    }
    return more || size > 0;
  }

  @Override
  public int finished() {
    return finished;
  }

  /** Returns whether the queue may hold more. */
  private boolean refill() {
    for (int tries = 0; size < Lanes.CAPACITY && tries < 8 * Lanes.CAPACITY; tries++) {
      int index = queue.next();
      if (index < 0) {
        return false;
      }
      admit(index);
    }
    return true;
  }

  private void admit(int index) {
    int row = index / samples.width;
    double u = left + (index - row * samples.width);
    double v = top - row;
    double re =
        real.round(
            real.fma(u, direct.stepRe(), real.round(v * -direct.stepIm())) + direct.centerRe());
    double im =
        real.round(
            real.fma(u, direct.stepIm(), real.round(v * direct.stepRe())) + direct.centerIm());
    boolean julia = direct.julia();
    if (julia && !(real.norm(re, im) <= radius2)) {
      escape(index, 0, real.norm(re, im));
    } else if (!julia && inCardioidOrDisc(re, im)) {
      trap(index);
    } else {
      lanes.x[size] = julia ? re : 0;
      lanes.y[size] = julia ? im : 0;
      lanes.cx[size] = julia ? direct.juliaRe() : re;
      lanes.cy[size] = julia ? direct.juliaIm() : im;
      seenX[size] = Double.NaN;
      steps[size] = 0;
      sample[size++] = index;
    }
  }

  private boolean inCardioidOrDisc(double x, double y) {
    double margin = real == Real.DOUBLE ? 0x1p-40 : 0x1p-18;
    double shifted = real.round(x - 0.25);
    double q = real.norm(shifted, y);
    return real.fma(q, real.round(q + shifted), margin) < 0.25 * real.round(y * y)
        || real.norm(real.round(x + 1), y) < 0.0625 - margin;
  }

  /** Looks at a lane after a block, and returns whether its sample is finished. */
  private boolean settle(int lane) {
    double x = lanes.x[lane];
    double y = lanes.y[lane];
    if (!(real.norm(x, y) <= radius2)) {
      replay(lane);
      return true;
    }
    long done = steps[lane] + block;
    steps[lane] = done;
    // An orbit that repeats a value bit for bit never escapes.
    if (done >= limit || (x == seenX[lane] && y == seenY[lane])) {
      trap(sample[lane]);
      return true;
    }
    if ((done & (done - 1)) == 0) {
      seenX[lane] = x;
      seenY[lane] = y;
    }
    return false;
  }

  private void replay(int lane) {
    double x = keptX[lane];
    double y = keptY[lane];
    double cx = lanes.cx[lane];
    double cy = lanes.cy[lane];
    int taken = 0;
    double norm;
    do {
      double rest = real.fma(-y, y, cx);
      y = real.fma(x + x, y, cy);
      x = real.fma(x, x, rest);
      norm = real.norm(x, y);
      taken++;
    } while (norm <= radius2);
    if (steps[lane] + taken <= limit) {
      escape(sample[lane], steps[lane] + taken, norm);
    } else {
      trap(sample[lane]);
    }
  }

  private void escape(int index, long count, double norm) {
    samples.counts[index] = count;
    samples.fractions[index] = Logarithm.smoothFraction((float) norm, logLogRadius);
    finished++;
  }

  private void trap(int index) {
    samples.counts[index] = Samples.INSIDE;
    finished++;
  }

  private void move(int from, int to) {
    lanes.x[to] = lanes.x[from];
    lanes.y[to] = lanes.y[from];
    lanes.cx[to] = lanes.cx[from];
    lanes.cy[to] = lanes.cy[from];
    seenX[to] = seenX[from];
    seenY[to] = seenY[from];
    steps[to] = steps[from];
    sample[to] = sample[from];
  }
}
