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

  public Samples(int width, int height) {
    this.width = width;
    this.height = height;
    counts = new long[Math.multiplyExact(width, height)];
    fractions = new float[counts.length];
  }

  /** The smooth count, or -1 inside. */
  public double smooth(int index) {
    return counts[index] + (double) fractions[index];
  }
}
