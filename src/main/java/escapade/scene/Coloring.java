package escapade.scene;

import static escapade.scene.BadInputException.quote;

/**
 * How counts become colours.
 *
 * @param palette a palette's name
 * @param density how fast the palette repeats; 1 suits most views
 * @param offset where the palette starts, in turns
 */
public record Coloring(Style style, String palette, double density, double offset) {
  public static final Coloring DEFAULT = new Coloring(Style.SMOOTH, "escapade", 1, 0);

  /** Which count is coloured. */
  public enum Style {
    SMOOTH,
    BANDED
  }

  public Coloring {
    if (!(density >= 1e-6 && density <= 1e6)) {
      throw new BadInputException(
          "density " + quote(density) + " is out of range; give a number from 1e-6 to 1e6");
    }
    if (!Double.isFinite(offset)) {
      throw new BadInputException(
          "offset " + quote(offset) + " is not a number; give turns, such as 0.25");
    }
  }

  public Coloring withStyle(Style value) {
    return new Coloring(value, palette, density, offset);
  }

  public Coloring withPalette(String value) {
    return new Coloring(style, value, density, offset);
  }

  public Coloring withDensity(double value) {
    return new Coloring(style, palette, value, offset);
  }

  public Coloring withOffset(double value) {
    return new Coloring(style, palette, density, value);
  }
}
