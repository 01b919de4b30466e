package escapade.viewer.panels;

import escapade.color.ColorTable;
import escapade.color.Palettes;
import escapade.color.Srgb;
import escapade.format.SceneKey;
import escapade.scene.Coloring;
import escapade.viewer.Cockpit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Palette and colouring, which repaint without iterating. */
final class ColorPanel implements Panel {
  private static final int STEPS = 32;

  /** The slider spans this many doublings of the density, with 1 in the middle. */
  private static final double DOUBLINGS = 12;

  private final Cockpit cockpit;
  private final Settings settings;
  private final TextField density;
  private final TextField offset;
  private final Map<String, int[]> swatches = new HashMap<>();

  ColorPanel(Cockpit cockpit, Settings settings) {
    this.cockpit = cockpit;
    this.settings = settings;
    density = settings.field(SceneKey.DENSITY);
    offset = settings.field(SceneKey.OFFSET);
  }

  @Override
  public String title() {
    return "Colour";
  }

  @Override
  public String purpose() {
    return "Palette and colouring";
  }

  @Override
  public void draw(Ui ui) {
    Coloring coloring = cockpit.scene().coloring();
    settings.choice(ui, "Style", SceneKey.COLORING, Settings.names(Coloring.Style.values()));
    ui.slider(
        "Density",
        density,
        Math.log(coloring.density()) / Math.log(2) / DOUBLINGS + 0.5,
        share -> slide(SceneKey.DENSITY, "%.3g", Math.pow(2, (share - 0.5) * DOUBLINGS)));
    ui.slider(
        "Offset",
        offset,
        coloring.offset() - Math.floor(coloring.offset()),
        share -> slide(SceneKey.OFFSET, "%.3f", Math.min(share, 0.999)));
    ui.heading("Palette");
    for (String name : Palettes.names()) {
      Box row = ui.row(Theme.ROW + 2);
      if (ui.shows(row)) {
        swatch(ui, row, name, name.equals(coloring.palette()));
      }
    }
  }

  private void slide(SceneKey key, String format, double value) {
    (key == SceneKey.DENSITY ? density : offset).discard();
    settings.set(key, String.format(Locale.ROOT, format, value));
  }

  private void swatch(Ui ui, Box row, String name, boolean chosen) {
    ui.canvas.fill(row, Theme.RADIUS, ui.hovers(row) ? Theme.HOVER : Theme.CONTROL);
    if (chosen) {
      ui.canvas.outline(row, Theme.RADIUS, Theme.ACCENT);
    }
    ui.canvas.text(row.inset(10, 0).part(0, 0.3), name, chosen ? Theme.ACCENT : Theme.TEXT);
    Box strip = row.inset(6, 6).part(0.32, 1);
    int[] colors = swatches.computeIfAbsent(name, ColorPanel::colors);
    for (int i = 0; i < STEPS; i++) {
      ui.canvas.gradient(
          strip.part((double) i / STEPS, (i + 1.0) / STEPS), colors[i], colors[(i + 1) % STEPS]);
    }
    ui.onClick(row, () -> settings.set(SceneKey.PALETTE, name));
  }

  private static int[] colors(String palette) {
    char[] entries = ColorTable.of(Coloring.DEFAULT.withPalette(palette)).entries;
    int[] colors = new int[STEPS];
    for (int i = 0; i < STEPS; i++) {
      int at = 4 * (i * ColorTable.SIZE / STEPS);
      colors[i] =
          Srgb.encode(entries[at]) << 24
              | Srgb.encode(entries[at + 1]) << 16
              | Srgb.encode(entries[at + 2]) << 8
              | 0xff;
    }
    return colors;
  }
}
