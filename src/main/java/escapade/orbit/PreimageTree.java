package escapade.orbit;

import java.util.Arrays;

/**
 * The modified method: visits the preimages of a fixed point, generation by generation, and drops a
 * branch where the tree has hit its pixel often enough. Memory is bounded by the map's size.
 */
public final class PreimageTree {
  /** Branches that leave the view come back, so they are pruned on a grid of this side. */
  private static final int OUTSIDE_SIDE = 1024;

  /** In a generation larger than this, only a pixel's first point branches. */
  private static final int CROWD = 1 << 20;

  /** Hears each point that is kept, with its generation. */
  interface Visitor {
    void visit(double re, double im, int depth);
  }

  private final double re;
  private final double im;
  private final HitMap map;
  private final HitMap outside;
  private final int mostHits;
  private final char[] visits;
  private final Visitor visitor;
  private final Root root = new Root();
  private double[] parents = new double[64];
  private double[] children = new double[64];
  private int parentsEnd;
  private int childrenEnd;
  private int next;
  private int depth;

  /** Adds at most {@code mostHits} to a pixel, whatever else is plotted on {@code map}. */
  public PreimageTree(double re, double im, HitMap map, int mostHits) {
    this(re, im, map, mostHits, (x, y, generation) -> map.add(x, y));
  }

  PreimageTree(double re, double im, HitMap map, int mostHits, Visitor visitor) {
    this.re = re;
    this.im = im;
    this.map = map;
    this.mostHits = Math.max(1, Math.min(mostHits, Character.MAX_VALUE));
    this.visitor = visitor;
    visits = new char[map.hits().length];
    double spacing = 2.01 * Root.reach(re, im) / OUTSIDE_SIDE;
    outside = new HitMap(OUTSIDE_SIDE, OUTSIDE_SIDE, 0, 0, spacing);
    // The fixed point's preimages are itself and its negative, so the tree grows from the latter.
    Root fixed = Root.fixedPoint(re, im);
    offer(fixed.re, fixed.im);
    childrenEnd = 0;
    offer(-fixed.re, -fixed.im);
  }

  /** Visits about {@code points} more points. Returns true once the whole tree is done. */
  public boolean advance(int points) {
    for (int left = points; left > 0 && !isDone(); left -= 2) {
      if (next == parentsEnd) {
        startGeneration();
      }
      root.take(parents[next] - re, parents[next + 1] - im);
      next += 2;
      offer(root.re, root.im);
      offer(-root.re, -root.im);
    }
    return isDone();
  }

  private boolean isDone() {
    return next == parentsEnd && childrenEnd == 0;
  }

  private void startGeneration() {
    double[] spare = parents;
    parents = children;
    parentsEnd = childrenEnd;
    children = spare;
    childrenEnd = 0;
    next = 0;
    depth++;
  }

  private void offer(double x, double y) {
    int most = childrenEnd < 2 * CROWD ? mostHits : 1;
    int index = map.indexOf(x, y);
    if (index >= 0) {
      if (visits[index] >= most) {
        return;
      }
      visits[index]++;
      visitor.visit(x, y, depth);
    } else {
      index = outside.indexOf(x, y);
      if (index < 0 || outside.hits()[index] >= most) {
        return;
      }
      outside.hits()[index]++;
    }
    if (childrenEnd == children.length) {
      children = Arrays.copyOf(children, 2 * childrenEnd);
    }
    children[childrenEnd++] = x;
    children[childrenEnd++] = y;
  }
}
