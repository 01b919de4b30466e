package escapade.viewer.panels;

import escapade.viewer.Cockpit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Every key and gesture. */
final class HelpPanel implements Panel {
  private static final String GROUP = "Panels and files";
  private static final List<Cockpit.Hint> OWN =
      List.of(
          new Cockpit.Hint(GROUP, "H, F1", "This help"),
          new Cockpit.Hint(GROUP, "1 to 9", "Open a panel; Esc closes it"),
          new Cockpit.Hint(GROUP, "U", "Hide or show the panels"),
          new Cockpit.Hint(GROUP, "B", "Bookmark this place"),
          new Cockpit.Hint(GROUP, "E", "Export a picture"),
          new Cockpit.Hint(GROUP, "V", "Check this view's parity"),
          new Cockpit.Hint(GROUP, "Ctrl+C, Ctrl+V", "Copy or paste the scene"),
          new Cockpit.Hint(GROUP, "Ctrl+S, Ctrl+O", "Save or open a scene"));

  /** A heading has no keys. */
  private record Item(String keys, String text) {}

  private final Cockpit cockpit;

  HelpPanel(Cockpit cockpit) {
    this.cockpit = cockpit;
  }

  @Override
  public String title() {
    return "Help";
  }

  @Override
  public String purpose() {
    return "Keys and gestures";
  }

  @Override
  public float width() {
    return 900;
  }

  @Override
  public void draw(Ui ui) {
    List<Cockpit.Hint> hints = Stream.concat(cockpit.hints().stream(), OWN.stream()).toList();
    List<Item> left = new ArrayList<>();
    List<Item> right = new ArrayList<>();
    boolean wide = ui.width() > 760;
    for (String group : hints.stream().map(Cockpit.Hint::group).distinct().toList()) {
      List<Item> column = wide && left.size() >= hints.size() / 2 ? right : left;
      column.add(new Item("", group));
      hints.stream()
          .filter(hint -> hint.group().equals(group))
          .forEach(hint -> column.add(new Item(hint.keys(), hint.effect())));
    }
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      Box row = ui.row(Theme.LINE);
      if (i < left.size()) {
        item(ui.canvas, row.part(0, wide ? 0.53 : 1), left.get(i));
      }
      if (i < right.size()) {
        item(ui.canvas, row.part(0.55, 1), right.get(i));
      }
    }
  }

  private static void item(Canvas canvas, Box box, Item item) {
    if (item.keys.isEmpty()) {
      canvas.text(box, item.text, Theme.ACCENT);
    } else {
      canvas.text(box.part(0, 0.37), item.keys, Theme.TEXT);
      canvas.text(box.part(0.38, 1), item.text, Theme.DIM);
    }
  }
}
