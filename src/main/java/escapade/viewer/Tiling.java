package escapade.viewer;

import escapade.backend.Tile;
import escapade.scene.Scene;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Cuts a frame into tiles, in the order of the user's interest. */
final class Tiling {
  /** In samples: enough to fill a launch, few enough that the part at the pointer comes first. */
  private static final int SIDE = 384;

  private Tiling() {}

  /** The focus is given in shares of the width and the height. */
  static List<Tile> outwardsFrom(double focusX, double focusY, Scene scene) {
    int width = scene.size().width();
    int height = scene.size().height();
    int side = SIDE / scene.samples();
    List<Tile> tiles = new ArrayList<>();
    for (int y = 0; y < height; y += side) {
      for (int x = 0; x < width; x += side) {
        tiles.add(new Tile(x, y, Math.min(side, width - x), Math.min(side, height - y)));
      }
    }
    tiles.sort(Comparator.comparingDouble(t -> distance(t, focusX * width, focusY * height)));
    return tiles;
  }

  private static double distance(Tile tile, double x, double y) {
    return Math.hypot(gap(x, tile.x(), tile.width()), gap(y, tile.y(), tile.height()));
  }

  private static double gap(double position, int start, int length) {
    return Math.max(0, Math.max(start - position, position - start - length));
  }
}
