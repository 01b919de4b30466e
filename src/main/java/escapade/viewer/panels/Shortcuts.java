package escapade.viewer.panels;

import escapade.viewer.Cockpit;
import escapade.viewer.desk.Places;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lwjgl.glfw.GLFW;

/** The list of panels, and the keys that belong to the overlay. */
final class Shortcuts {
  final Drawer drawer;
  private final Map<Integer, Runnable> plain = new HashMap<>();
  private final Map<Integer, Runnable> withCommand = new HashMap<>();
  private boolean hidden;

  Shortcuts(Ui ui, Transfers transfers, Jobs jobs, Places places) {
    Cockpit cockpit = transfers.cockpit();
    Settings settings = new Settings(cockpit);
    FileChooser scenes =
        new FileChooser(".toml", ".kfr", ".par", ".xpf", ".png", ".tif", ".tiff", ".jpg", ".jpeg");
    PlacesPanel bookmarks = new PlacesPanel(cockpit, places, transfers.toasts());
    Panel export = new ExportPanel(cockpit, jobs);
    Panel open = new ScenePanel(transfers, scenes, false);
    Panel save = new ScenePanel(transfers, scenes, true);
    Panel help = new HelpPanel(cockpit);
    drawer =
        new Drawer(
            ui,
            List.of(
                new LocationPanel(settings, transfers),
                new DetailPanel(cockpit, settings),
                new ColorPanel(cockpit, settings),
                bookmarks,
                new DevicePanel(cockpit, settings, jobs),
                export,
                open,
                save,
                help),
            Map.of(export, "E", open, "Ctrl+O", save, "Ctrl+S", help, "H"));
    for (int i = 0; i < 9; i++) {
      int index = i;
      plain.put(GLFW.GLFW_KEY_1 + i, showing(() -> drawer.toggle(index)));
    }
    plain.put(GLFW.GLFW_KEY_H, showing(() -> drawer.toggle(help)));
    plain.put(GLFW.GLFW_KEY_F1, showing(() -> drawer.toggle(help)));
    plain.put(GLFW.GLFW_KEY_E, showing(() -> drawer.toggle(export)));
    plain.put(GLFW.GLFW_KEY_B, bookmarks::bookmark);
    plain.put(GLFW.GLFW_KEY_V, jobs::checkParity);
    plain.put(
        GLFW.GLFW_KEY_U,
        () -> {
          hidden = !hidden;
          drawer.open(null);
          if (hidden) {
            transfers.toasts().tell("U shows the panels again");
          }
        });
    withCommand.put(GLFW.GLFW_KEY_C, transfers::copy);
    withCommand.put(GLFW.GLFW_KEY_V, transfers::paste);
    for (Map.Entry<Integer, Panel> entry :
        Map.of(GLFW.GLFW_KEY_S, save, GLFW.GLFW_KEY_O, open).entrySet()) {
      withCommand.put(
          entry.getKey(),
          showing(
              () -> {
                drawer.open(entry.getValue());
                ui.focus.moveTo(scenes.nameField);
              }));
    }
  }

  boolean hidden() {
    return hidden;
  }

  /** What a key does, if it is the overlay's. */
  Optional<Runnable> find(int key, int mods) {
    if (key == GLFW.GLFW_KEY_ESCAPE && drawer.isOpen()) {
      return Optional.of(() -> drawer.open(null));
    }
    return Optional.ofNullable((Clipboard.isCommand(mods) ? withCommand : plain).get(key));
  }

  private Runnable showing(Runnable task) {
    return () -> {
      hidden = false;
      task.run();
    };
  }
}
