package escapade.viewer.panels;

import escapade.format.FileFaults;
import escapade.format.SceneFiles;
import escapade.format.SceneToml;
import escapade.scene.BadInputException;
import escapade.viewer.Cockpit;
import java.io.IOException;
import java.nio.file.Path;

/** Scenes on their way in and out, by clipboard and by file. */
record Transfers(Cockpit cockpit, Clipboard clipboard, Toasts toasts) {
  void copy() {
    clipboard.write(SceneToml.write(cockpit.scene()));
    toasts.tell("Copied the scene");
  }

  void paste() {
    cockpit.goTo(Pasted.read(clipboard.read(), cockpit.scene()));
    toasts.tell("Pasted");
  }

  void open(Path file) {
    cockpit.goTo(SceneFiles.read(file));
    toasts.tell("Opened " + file.getFileName());
  }

  void save(Path file, boolean replace) {
    try {
      SceneFiles.write(cockpit.scene(), file, replace);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot save " + FileFaults.show(file) + ": " + FileFaults.reason(e), e);
    }
    toasts.tell("Saved " + FileFaults.show(file));
  }
}
