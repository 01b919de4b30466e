package escapade.backend.cpu;

/** Orbits packed into the first lanes of their arrays, with whose they are and how far they are. */
final class Batch {
  final Orbits orbits;
  final int[] samples = new int[Orbits.CAPACITY];
  final long[] steps = new long[Orbits.CAPACITY];
  int size;

  Batch(Orbits orbits) {
    this.orbits = orbits;
  }

  /** Takes in the lane after the last, whose z and c are already written. */
  void add(int sample, long stepsDone) {
    samples[size] = sample;
    steps[size++] = stepsDone;
  }

  /** The last lane moves into its place. */
  void remove(int lane) {
    size--;
    copy(orbits.z, size, orbits.z, lane);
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
