package escapade.orbit;

import java.util.Arrays;

/** The pruned tree of a whole Julia set at a fixed resolution, kept in buckets by place. */
final class Cloud {
  private static final int SIDE = 2048;
  private static final int BUCKETS = 256;
  private static final int MOST_HITS = 2;

  final double reach;
  final double spacing;

  /** x, y and generation of each point. */
  private final double[][] buckets = new double[BUCKETS * BUCKETS][0];

  private final int[] ends = new int[BUCKETS * BUCKETS];

  Cloud(double re, double im) {
    reach = 1.001 * Root.reach(re, im);
    spacing = 2 * reach / SIDE;
    new PreimageTree(re, im, new HitMap(SIDE, SIDE, 0, 0, spacing), MOST_HITS, this::add)
        .advance(Integer.MAX_VALUE);
  }

  private void add(double x, double y, int depth) {
    int index = bucket(y) * BUCKETS + bucket(x);
    if (ends[index] == buckets[index].length) {
      buckets[index] = Arrays.copyOf(buckets[index], 2 * ends[index] + 24);
    }
    buckets[index][ends[index]++] = x;
    buckets[index][ends[index]++] = y;
    buckets[index][ends[index]++] = depth;
  }

  void visit(Disc disc, PreimageTree.Visitor visitor) {
    int left = bucket(disc.re - disc.radius);
    int right = bucket(disc.re + disc.radius);
    for (int y = bucket(disc.im - disc.radius); y <= bucket(disc.im + disc.radius); y++) {
      for (int index = y * BUCKETS + left; index <= y * BUCKETS + right; index++) {
        double[] points = buckets[index];
        for (int i = 0; i < ends[index]; i += 3) {
          if (disc.distanceTo(points[i], points[i + 1]) <= disc.radius) {
            visitor.visit(points[i], points[i + 1], (int) points[i + 2]);
          }
        }
      }
    }
  }

  private int bucket(double part) {
    return Math.max(0, Math.min(BUCKETS - 1, (int) ((part / reach + 1) * BUCKETS / 2)));
  }
}
