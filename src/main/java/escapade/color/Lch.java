package escapade.color;

import java.util.Arrays;

/** A colour in the polar form of CIELUV, under D65, with the hue in degrees. */
record Lch(double lightness, double chroma, double hue) {
  private static final double WHITE_U = 0.19783982482140777;
  private static final double WHITE_V = 0.4683363029324097;
  private static final double KAPPA = 24389.0 / 27;
  private static final int HALVINGS = 40;

  /** From linear light, which must not be black. */
  static Lch of(double red, double green, double blue) {
    double x = 0.4124564 * red + 0.3575761 * green + 0.1804375 * blue;
    double y = 0.2126729 * red + 0.7151522 * green + 0.0721750 * blue;
    double z = 0.0193339 * red + 0.1191920 * green + 0.9503041 * blue;
    double lightness = y * KAPPA > 8 ? 116 * StrictMath.cbrt(y) - 16 : y * KAPPA;
    double u = 4 * x / (x + 15 * y + 3 * z) - WHITE_U;
    double v = 9 * y / (x + 15 * y + 3 * z) - WHITE_V;
    return new Lch(
        lightness,
        13 * lightness * StrictMath.hypot(u, v),
        StrictMath.toDegrees(StrictMath.atan2(v, u)));
  }

  /** The colour of this hue on the edges of the RGB cube that touch neither black nor white. */
  static Lch mostSaturated(double hue) {
    double[] light = new Lch(50, 10, hue).linear();
    // Taking away white and scaling both keep the hue.
    double least = Math.min(light[0], Math.min(light[1], light[2]));
    double span = Math.max(light[0], Math.max(light[1], light[2])) - least;
    Lch edge = of((light[0] - least) / span, (light[1] - least) / span, (light[2] - least) / span);
    return new Lch(edge.lightness, edge.chroma, hue);
  }

  /** With no more chroma than sRGB can show. */
  Lch inGamut() {
    double low = 0;
    double high = chroma;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (Arrays.stream(new Lch(lightness, middle, hue).linear()).allMatch(v -> v >= 0 && v <= 1)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new Lch(lightness, low, hue);
  }

  Lch blend(Lch other, double share) {
    return new Lch(
        lightness + (other.lightness - lightness) * share,
        chroma + (other.chroma - chroma) * share,
        hue + (other.hue - hue) * share);
  }

  /** Red, green and blue in linear light. The lightness must be above 0. */
  double[] linear() {
    double root = (lightness + 16) / 116;
    double y = lightness > 8 ? root * root * root : lightness / KAPPA;
    double u = WHITE_U + chroma * StrictMath.cos(StrictMath.toRadians(hue)) / (13 * lightness);
    double v = WHITE_V + chroma * StrictMath.sin(StrictMath.toRadians(hue)) / (13 * lightness);
    double x = y * 9 * u / (4 * v);
    double z = y * (12 - 3 * u - 20 * v) / (4 * v);
    return new double[] {
      3.2404542 * x - 1.5371385 * y - 0.4985314 * z,
      -0.9692660 * x + 1.8760108 * y + 0.0415560 * z,
      0.0556434 * x - 0.2040259 * y + 1.0572252 * z
    };
  }
}
