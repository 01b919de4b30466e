package escapade.backend;

import escapade.numeric.Logarithm;
import escapade.scene.Scene;

/**
 * All that a backend needs, made once on the host, so that every backend starts from the same bits.
 *
 * @param scene with its precision and limit settled
 */
public record Plan(Scene scene, Method method) {
  public boolean hasDistance() {
    return method instanceof Perturbed perturbed && perturbed.distance();
  }

  /** How many samples a tile's first one lies right of the picture's centre. */
  public double left(Tile tile) {
    return (tile.x() - scene.size().width() / 2.0) * scene.samples() + 0.5;
  }

  /** How many samples a tile's first one lies above the picture's centre. */
  public double top(Tile tile) {
    return (scene.size().height() / 2.0 - tile.y()) * scene.samples() - 0.5;
  }

  /** The tile's extent in samples. */
  public Tile samplesOf(Tile tile) {
    int n = scene.samples();
    Tile grid = new Tile(tile.x() * n, tile.y() * n, tile.width() * n, tile.height() * n);
    if (grid.pixels() > Tile.MAX_SAMPLES || Math.max(grid.width(), grid.height()) > Tile.MAX_SIDE) {
      throw new IllegalArgumentException("too many samples for one field: " + grid);
    }
    return grid;
  }

  public double radiusSquared() {
    return scene.bailout() * scene.bailout();
  }

  /** The constant term of the smooth count. */
  public float logLogRadius() {
    return Logarithm.log2(Logarithm.log2((float) radiusSquared()));
  }
}
