package escapade.backend.cpu;

import escapade.numeric.Elementary;
import java.util.Arrays;

/** Orbits packed into the first lanes of their arrays, with whose they are and how far they are. */
final class Batch {
  final Orbits orbits;
  final int[] samples = new int[Orbits.CAPACITY];
  final long[] steps = new long[Orbits.CAPACITY];
  final double[] stripes = new double[Orbits.CAPACITY];

  /** The parts of z, and then the stripe averages where those are followed. */
  final double[][] state;

  int size;

  Batch(Orbits orbits, boolean striped) {
    this.orbits = orbits;
    state = Arrays.copyOf(orbits.z, orbits.z.length + (striped ? 1 : 0));
    Arrays.fill(state, orbits.z.length, state.length, stripes);
  }

  /** {@code count} is 1 or an even number. */
  void iterate(int count) {
    if (state.length == orbits.z.length) {
      orbits.iterate(size, count);
      return;
    }
    for (int done = 0; done < count; done++) {
      for (int lane = 0; lane < size; lane++) {
        stripes[lane] =
            Elementary.stripeAfter(
                (float) stripes[lane],
                (float) orbits.z[Orbits.X][lane],
                (float) orbits.z[Orbits.Y][lane]);
      }
      orbits.iterate(size, 1);
    }
  }

  /** Takes in the lane after the last, whose z and c are already written. */
  void add(int sample, long stepsDone) {
    samples[size] = sample;
    steps[size++] = stepsDone;
  }

  /** The last lane moves into its place. */
  void remove(int lane) {
    size--;
    copy(state, size, state, lane);
    copy(orbits.c, size, orbits.c, lane);
    samples[lane] = samples[size];
    steps[lane] = steps[size];
  }

  /** Copies as many parts as {@code to} has. */
  static void copy(double[][] from, int fromLane, double[][] to, int toLane) {
    for (int part = 0; part < to.length; part++) {
      to[part][toLane] = from[part][fromLane];
    }
  }
}
