package escapade.render;

import escapade.backend.Layout;
import escapade.backend.Plan;
import escapade.backend.Tile;
import escapade.color.DeepPixel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Adaptive anti-aliasing of one region. It starts from one sample a pixel, and gives the scene's
 * full samples to each cell in or next to which the colour bends. Cells lie on the whole picture's
 * grid and are judged by pixels alone, so neither the device nor the tiling changes a byte.
 */
final class Adaptive {
  static final int CELL = 4;

  /** How far a pixel may lie from the mean of two opposite neighbours, of 65,535, and be calm. */
  private static final int CALM = 2 * 257;

  /** Pixels round a cell that are judged with it, since a thin thread slips between samples. */
  private static final int REACH = 1;

  /** The region widened to whole cells, and by the pixels that judge those. */
  final Tile surroundings;

  /** Of the surroundings: first at one sample each, and then refined. */
  final long[] pixels;

  Adaptive(Tile region) {
    int border = REACH + 1;
    int left = region.x() / CELL * CELL;
    int top = region.y() / CELL * CELL;
    int right = (region.x() + region.width() + CELL - 1) / CELL * CELL;
    int bottom = (region.y() + region.height() + CELL - 1) / CELL * CELL;
    surroundings =
        new Tile(left - border, top - border, right - left + 2 * border, bottom - top + 2 * border);
    pixels = new long[surroundings.pixels()];
  }

  /** The cells that need more samples, in groups that each fit one field. */
  List<List<Tile>> busyCells(Plan plan) {
    int border = REACH + 1;
    List<Tile> cells =
        IntStream.range(0, (surroundings.height() - 2 * border) / CELL)
            .parallel()
            .boxed()
            .flatMap(row -> busyCells(border + row * CELL).stream())
            .toList();
    int samples = plan.scene().samples();
    int most =
        Math.min(Tile.MAX_SIDE, Tile.MAX_SAMPLES / (CELL * samples))
            / (Layout.pitch(plan, CELL) * samples);
    List<List<Tile>> groups = new ArrayList<>();
    for (int from = 0; from < cells.size(); from += most) {
      groups.add(cells.subList(from, Math.min(cells.size(), from + most)));
    }
    return groups;
  }

  private List<Tile> busyCells(int top) {
    int width = surroundings.width();
    boolean[] busyColumns = new boolean[width];
    for (int y = top - REACH; y < top + CELL + REACH; y++) {
      for (int x = 1; x < width - 1; x++) {
        busyColumns[x] = busyColumns[x] || bends(y * width + x, 1) || bends(y * width + x, width);
      }
    }
    List<Tile> cells = new ArrayList<>();
    for (int left = REACH + 1; left + CELL < width; left += CELL) {
      boolean busy = false;
      for (int x = left - REACH; x < left + CELL + REACH; x++) {
        busy |= busyColumns[x];
      }
      if (busy) {
        cells.add(new Tile(surroundings.x() + left, surroundings.y() + top, CELL, CELL));
      }
    }
    return cells;
  }

  private boolean bends(int at, int step) {
    long before = pixels[at - step];
    long middle = pixels[at];
    long after = pixels[at + step];
    boolean bends = false;
    for (int index = 0; index < 3; index++) {
      int bend =
          DeepPixel.channel(before, index)
              + DeepPixel.channel(after, index)
              - 2 * DeepPixel.channel(middle, index);
      bends |= Math.abs(bend) > 2 * CALM;
    }
    return bends;
  }

  /** Takes in a painted strip of cells. */
  void refine(List<Tile> cells, long[] strip, int pitch) {
    for (int i = 0; i < cells.size(); i++) {
      for (int row = 0; row < CELL; row++) {
        System.arraycopy(
            strip,
            (i * pitch + row) * CELL,
            pixels,
            indexOf(cells.get(i).x(), cells.get(i).y() + row),
            CELL);
      }
    }
  }

  int indexOf(int x, int y) {
    return (y - surroundings.y()) * surroundings.width() + x - surroundings.x();
  }
}
