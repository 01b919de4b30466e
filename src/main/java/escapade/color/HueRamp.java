package escapade.color;

/**
 * From dark to light in one hue, after Wijffelaars, Vliegen, van Wijk and van der Linden,
 * "Generating Color Palettes using Intuitive Parameters" (2008), with the defaults of Colors.jl.
 *
 * <p>Two quadratic Bézier curves run from black, past the hue's most saturated colour, to a warm
 * white.
 */
final class HueRamp {
  private static final double SATURATION = 0.6;
  private static final double BRIGHTNESS = 0.75;
  private static final double CONTRAST = 0.88;
  private static final double WARMTH = 0.15;

  private final Lch dark;
  private final Lch darkHandle;
  private final Lch joint;
  private final Lch lightHandle;
  private final Lch light;

  /** {@code hue} is in degrees of CIELUV. */
  HueRamp(double hue) {
    Lch yellow = Lch.of(1, 1, 0);
    double turn = StrictMath.IEEEremainder(yellow.hue() - hue, 360);
    dark = new Lch(0, 0, hue);
    light =
        new Lch(
                100 + WARMTH * (yellow.lightness() - 100),
                WARMTH * SATURATION * yellow.chroma(),
                hue + WARMTH * turn)
            .inGamut();
    Lch vivid = Lch.mostSaturated(hue);
    darkHandle = dark.blend(vivid, SATURATION);
    lightHandle = light.blend(vivid, SATURATION);
    joint = darkHandle.blend(lightHandle, 0.5);
  }

  double[] linearAt(double position) {
    double lightness =
        125 - 125 * StrictMath.pow(0.2, (1 - CONTRAST) * BRIGHTNESS + CONTRAST * position);
    return lightness < joint.lightness()
        ? onCurve(dark, darkHandle, joint, lightness)
        : onCurve(joint, lightHandle, light, lightness);
  }

  private static double[] onCurve(Lch start, Lch handle, Lch end, double lightness) {
    double slope = handle.lightness() - start.lightness();
    double bend = end.lightness() - handle.lightness() - slope;
    double rise = lightness - start.lightness();
    double t = rise / (slope + Math.sqrt(Math.max(0, slope * slope + bend * rise)));
    return start.blend(handle, t).blend(handle.blend(end, t), t).linear();
  }
}
