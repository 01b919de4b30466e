package escapade.backend.cpu;

import escapade.backend.Samples;
import escapade.color.ColorTable;
import escapade.color.Srgb;
import escapade.numeric.Fma;
import escapade.numeric.Logarithm;

/** Smooth colouring: a field's samples to pixels. Twin: paint.cl. */
final class Painter {
  private final Samples field;
  private final int samples;
  private final ColorTable colors;

  Painter(Samples field, int samples, ColorTable colors) {
    this.field = field;
    this.samples = samples;
    this.colors = colors;
  }

  void paintRow(int y, int[] pixels) {
    int width = field.width / samples;
    for (int x = 0; x < width; x++) {
      pixels[y * width + x] = pixel(x, y);
    }
  }

  private int pixel(int x, int y) {
    int area = samples * samples;
    int red = area / 2;
    int green = area / 2;
    int blue = area / 2;
    for (int row = y * samples; row < (y + 1) * samples; row++) {
      int first = row * field.width + x * samples;
      for (int at = first; at < first + samples; at++) {
        if (field.counts[at] == Samples.PENDING) {
          return 0;
        }
        int entry = 4 * shade(field.counts[at], field.fractions[at]);
        red += colors.entries[entry];
        green += colors.entries[entry + 1];
        blue += colors.entries[entry + 2];
      }
    }
    return 0xff000000
        | Srgb.encode(blue / area) << 16
        | Srgb.encode(green / area) << 8
        | Srgb.encode(red / area);
  }

  private int shade(long count, float fraction) {
    if (count < 0) {
      return ColorTable.SIZE;
    }
    float value = Math.max((float) count + (colors.smooth ? fraction : 0f), 0f);
    return (int) Fma.of(Logarithm.log2(value + 1f), colors.scale, colors.offset)
        & (ColorTable.SIZE - 1);
  }
}
