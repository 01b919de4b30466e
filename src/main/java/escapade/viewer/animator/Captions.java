package escapade.viewer.animator;

import escapade.viewer.panels.Box;
import escapade.viewer.panels.Canvas;
import escapade.viewer.panels.Theme;
import java.util.List;

/** The animator's text, pointer and help. */
final class Captions {
  static final float HEIGHT = 30;

  private static final float HELP_LINE = 21;

  private record Hint(String keys, String effect) {}

  private static final List<Hint> HINTS =
      List.of(
          new Hint("M", "Move c with the mouse, or with the keyboard"),
          new Hint("Arrows", "Move c by 0.01; Shift 0.05; Ctrl 0.001"),
          new Hint("A", "Play the edge of the cardioid and the disc"),
          new Hint("R", "Play a random walk"),
          new Hint("S", "Play the scene's path, if it has one"),
          new Hint("F1 to F12", "Classic constants"),
          new Hint("Home", "The first constant"),
          new Hint("J, O", "The Julia set; the orbit of 0"),
          new Hint("V", "Mirror the orbit"),
          new Hint("I", "The Mandelbrot set"),
          new Hint("B", "The bifurcation diagram"),
          new Hint("P, T, H", "The pointer; the text; this help"),
          new Hint("#, keypad *", "The frame rate; backwards with Shift"),
          new Hint("Hold Ctrl", "Slower frames with more points"),
          new Hint("End", "Redraw"),
          new Hint("Tab", "Explore this Julia set"),
          new Hint("Esc, Q", "Quit"));

  private Captions() {}

  static void status(Canvas canvas, Box window, Constant c, String fate, String settings) {
    Box room = window.inset(Theme.MARGIN, Theme.MARGIN);
    float top = room.bottom() - HEIGHT;
    // A fixed column keeps the words still while the digits change.
    float column = canvas.bold.width("c = -0.000000 + 0.000000i") + 18;
    float width = Math.min(room.width(), column + canvas.regular.width(fate) + 26);
    Box card = new Box(room.x(), top, width, HEIGHT);
    canvas.fill(card, Theme.CARD_RADIUS, Theme.CARD);
    Box line = card.inset(12, 0);
    canvas.text(line, c.toString(), Theme.TEXT, canvas.bold);
    if (line.width() > column + 20) {
      canvas.text(
          new Box(line.x() + column, top, line.width() - column, HEIGHT), fate, Theme.ACCENT);
    }
    String rest = settings + "  ·  H for help  ·  Tab to explore";
    float restWidth = canvas.regular.width(rest) + 24;
    if (width + restWidth + Theme.MARGIN <= room.width()) {
      Box right = new Box(room.right() - restWidth, top, restWidth, HEIGHT);
      canvas.fill(right, Theme.CARD_RADIUS, Theme.CARD);
      canvas.centered(right, rest, Theme.DIM);
    }
  }

  /** A c beyond the window is shown at its edge, dimmed. */
  static void pointer(Canvas canvas, Box window, float atX, float atY) {
    float x = Math.round(Math.max(0, Math.min(window.width(), atX)));
    float y = Math.round(Math.max(0, Math.min(window.height(), atY)));
    int color = Math.abs(x - atX) + Math.abs(y - atY) > 1 ? Theme.DIM : Theme.TEXT;
    for (float offset : new float[] {-12, 5}) {
      canvas.fill(new Box(x + offset, y - 1, 7, 2), 0, color);
      canvas.fill(new Box(x - 1, y + offset, 2, 7), 0, color);
    }
    canvas.text(new Box(x + 9, y - 23, 20, 18), "c", color, canvas.bold);
  }

  static void help(Canvas canvas, Box window) {
    Box room = window.inset(Theme.MARGIN, Theme.MARGIN);
    float step = Math.max(13, Math.min(HELP_LINE, (room.height() - 28) / (HINTS.size() + 1)));
    Box card =
        new Box(room.x(), room.y(), Math.min(430, room.width()), step * (HINTS.size() + 1) + 28);
    canvas.fill(card, Theme.CARD_RADIUS, Theme.CARD);
    Box inner = card.inset(14, 10);
    Box heading = new Box(inner.x(), inner.y(), inner.width(), step);
    canvas.text(heading, "Julia animator", Theme.ACCENT, canvas.bold);
    for (int i = 0; i < HINTS.size(); i++) {
      Box row = new Box(inner.x(), heading.bottom() + 6 + i * step, inner.width(), step);
      canvas.text(row.part(0, 0.24), HINTS.get(i).keys(), Theme.TEXT);
      canvas.text(row.part(0.25, 1), HINTS.get(i).effect(), Theme.DIM);
    }
  }
}
