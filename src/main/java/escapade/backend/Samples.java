package escapade.backend;

/** A field's values on the host, row by row from the top. */
public final class Samples {
  /** The count of a sample that has not escaped at the limit. */
  public static final long INSIDE = -1;

  /** The count of a sample that is still being iterated. */
  public static final long PENDING = -2;

  public final int width;
  public final int height;
  public final long[] counts;

  /** The smooth count less the count; 0 for a sample that has not escaped. */
  public final float[] fractions;

  /** log2 of the distance estimate in sample spacings; empty unless the plan asks for it. */
  public final float[] logDistances;

  public Samples(int width, int height) {
    this(width, height, false);
  }

  public Samples(int width, int height, boolean withDistance) {
    this.width = width;
    this.height = height;
    counts = new long[Math.multiplyExact(width, height)];
    fractions = new float[counts.length];
    logDistances = new float[withDistance ? counts.length : 0];
  }

  /** Copies {@code part} in, with its top left at column x of row y. */
  public void place(Samples part, int x, int y) {
    for (int row = 0; row < part.height; row++) {
      int to = (y + row) * width + x;
      System.arraycopy(part.counts, row * part.width, counts, to, part.width);
      System.arraycopy(part.fractions, row * part.width, fractions, to, part.width);
      if (logDistances.length > 0) {
        System.arraycopy(part.logDistances, row * part.width, logDistances, to, part.width);
      }
    }
  }

  /** Whether a sample has the same bits here and in {@code other}. */
  public boolean sameAt(int index, Samples other) {
    return counts[index] == other.counts[index]
        && Float.compare(fractions[index], other.fractions[index]) == 0
        && (logDistances.length == 0
            || Float.compare(logDistances[index], other.logDistances[index]) == 0);
  }

  public String describe(int index) {
    return "count " + counts[index] + " (fraction " + fractions[index] + ")";
  }

  /** The distance estimate |z| ln|z| / |dz| in sample spacings, or 0 inside. */
  public double distance(int index) {
    return counts[index] < 0 ? 0 : StrictMath.pow(2, logDistances[index]);
  }

  /** The smooth count, or -1 inside. */
  public double smooth(int index) {
    return counts[index] + (double) fractions[index];
  }
}
