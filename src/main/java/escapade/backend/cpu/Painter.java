package escapade.backend.cpu;

import escapade.backend.Plan;
import escapade.backend.Samples;
import escapade.backend.Tile;
import escapade.color.ColorTable;
import escapade.color.Srgb;
import java.util.Arrays;

/** A field's samples to pixels. Twin: the second half of paint.cl. */
final class Painter {
  private static final int NEAREST = 32895;

  private final Samples field;
  private final Tile tile;
  private final int samples;
  private final int margin;
  private final boolean dither;
  private final Shader shader;

  Painter(Plan plan, Tile tile, Samples field, ColorTable colors) {
    plan.checkServes(colors);
    this.field = field;
    this.tile = tile;
    samples = plan.scene().samples();
    margin = plan.margin();
    dither = colors.numbers[ColorTable.DITHER] != 0;
    shader = new Shader(field, colors, plan.viewSamples());
  }

  void paintRow(int y, int[] pixels) {
    int[] color = new int[3];
    for (int x = 0; x < tile.width(); x++) {
      int pixel = 0;
      if (deepPixel(x, y, color)) {
        int noise = ((tile.x() + x) * 49471 + (tile.y() + y) * 37345) & 65535;
        int threshold = dither ? Math.max(noise, 255) : NEAREST;
        pixel = 0xff000000;
        for (int channel = 0; channel < 3; channel++) {
          pixel |= ((color[channel] * 255 + threshold) >> 16) << (8 * channel);
        }
      }
      pixels[y * tile.width() + x] = pixel;
    }
  }

  /** Gives sRGB with 16 bits a channel, and returns whether the pixel's samples are finished. */
  private boolean deepPixel(int x, int y, int[] color) {
    int area = samples * samples;
    Arrays.fill(color, area / 2);
    for (int row = 0; row < samples; row++) {
      int first = (y * samples + margin + row) * field.width + x * samples + margin;
      for (int at = first; at < first + samples; at++) {
        if (field.counts[at] == Samples.PENDING) {
          return false;
        }
        shader.shade(at, color);
      }
    }
    for (int channel = 0; channel < 3; channel++) {
      color[channel] = Srgb.encodeDeep(color[channel] / area);
    }
    return true;
  }
}
