package escapade.viewer.panels;

import escapade.format.SceneKey;
import escapade.scene.Names;
import escapade.scene.Scene;
import escapade.viewer.Cockpit;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The scene's settings as text, read as the command line reads them. */
final class Settings {
  private record Written(Scene scene, String text) {}

  private final Cockpit cockpit;
  private final Map<SceneKey, Written> written = new EnumMap<>(SceneKey.class);

  Settings(Cockpit cockpit) {
    this.cockpit = cockpit;
  }

  /** Remembered, because writing out a deep location takes longer than a frame. */
  String get(SceneKey key) {
    Scene scene = cockpit.scene();
    Written last = written.get(key);
    if (last == null || !last.scene.equals(scene)) {
      last = new Written(scene, key.get(scene));
      written.put(key, last);
    }
    return last.text;
  }

  void set(SceneKey key, String text) {
    Scene scene = key.set(cockpit.scene(), text);
    if (!scene.equals(cockpit.scene())) {
      switch (key) {
        case CENTER, ZOOM, ROTATE, JULIA -> cockpit.goTo(scene);
        default -> cockpit.change(scene);
      }
    }
  }

  TextField field(SceneKey key) {
    return new TextField(() -> get(key), text -> set(key, text));
  }

  void choice(Ui ui, String label, SceneKey key, List<String> names) {
    ui.choice(label, names, get(key), name -> set(key, name));
  }

  static List<String> names(Enum<?>[] choices) {
    return Arrays.stream(choices).map(Names::of).toList();
  }
}
