package escapade.color;

import escapade.scene.Coloring;
import java.util.List;

/** A colouring as the numbers that the paint kernel and its twin look colours up in. */
public final class ColorTable {
  /** Entries in one turn of the palette. The inside colour follows them. */
  public static final int SIZE = 4096;

  private static final double TURNS_A_DOUBLING = 0.125;
  private static final double FIRST_TURN = -0.22;

  /** Red, green, blue and a spare for each entry, in linear light. Do not write to it. */
  public final char[] entries = new char[4 * (SIZE + 1)];

  public final boolean smooth;

  /** The entry of a count v is {@code log2(v + 1) * scale + offset}, modulo {@link #SIZE}. */
  public final float scale;

  public final float offset;

  private ColorTable(Coloring coloring) {
    List<Oklab> stops = Palettes.stops(coloring.palette());
    for (int entry = 0; entry < SIZE; entry++) {
      double position = (double) entry * stops.size() / SIZE;
      int stop = (int) position;
      double[] light =
          stops.get(stop).blend(stops.get((stop + 1) % stops.size()), position - stop).linear();
      for (int channel = 0; channel < 3; channel++) {
        entries[4 * entry + channel] =
            (char) Math.round(Math.max(0, Math.min(1, light[channel])) * Srgb.WHITE);
      }
    }
    double turn = coloring.offset() + FIRST_TURN;
    smooth = coloring.style() == Coloring.Style.SMOOTH;
    scale = (float) (coloring.density() * TURNS_A_DOUBLING * SIZE);
    offset = (float) ((turn - Math.floor(turn)) * SIZE);
  }

  /** Throws BadInputException for an unknown palette. */
  public static ColorTable of(Coloring coloring) {
    return new ColorTable(coloring);
  }
}
