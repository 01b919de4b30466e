package escapade.viewer.panels;

import escapade.format.SceneFiles;
import escapade.format.SceneKey;
import escapade.format.SceneToml;
import escapade.scene.BadInputException;
import escapade.scene.Names;
import escapade.scene.Scene;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a scene in pasted text: a scene file's text, options, a point, or a file's path. */
final class Pasted {
  private static final Pattern OPTION =
      Pattern.compile("(?:^|\\s)--?([a-zA-Z]+)[=\\s]*+(\"[^\"]*+\"|'[^']*+'|(?!--)\\S++)?");
  private static final Pattern VERSION = Pattern.compile("(?im)^[ \\t]*+version[ \\t]*+=");
  private static final Pattern POINT = Pattern.compile("[-+−.,\\d\\seEi()]++");
  private static final int LONGEST_PATH = 4096;

  private Pasted() {}

  /** Options and a point change only what they name in {@code current}. */
  static Scene read(String pasted, Scene current) {
    String text = pasted.replace("\uFEFF", "").strip();
    if (VERSION.matcher(text).find()) {
      return SceneToml.read(text);
    }
    if (POINT.matcher(text).matches()) {
      return SceneKey.CENTER.set(current, text);
    }
    Optional<Path> file = file(unquote(text));
    if (file.isPresent()) {
      return SceneFiles.read(file.get());
    }
    Scene scene = current;
    boolean found = false;
    for (Matcher option = OPTION.matcher(text); option.find(); ) {
      String name = option.group(1);
      if (!List.of("o", "output", "force", "device", "verbose", "bare").contains(name)) {
        scene =
            Names.parse(SceneKey.class, "option", name)
                .set(scene, unquote(Objects.requireNonNullElse(option.group(2), "")));
        found = true;
      }
    }
    if (!found) {
      throw new BadInputException(
          (text.isEmpty()
                  ? "the clipboard is empty"
                  : "cannot go to " + BadInputException.quote(text))
              + "; paste a scene's text, RE,IM, options such as --zoom=1e9, or a file's path");
    }
    return scene;
  }

  private static Optional<Path> file(String text) {
    try {
      return text.isEmpty() || text.length() > LONGEST_PATH
          ? Optional.empty()
          : Optional.of(
                  text.startsWith("file:/") ? Path.of(URI.create(text)) : FileChooser.expand(text))
              .filter(Files::isRegularFile);
    } catch (IllegalArgumentException notAPath) {
      return Optional.empty();
    }
  }

  private static String unquote(String text) {
    return text.replaceAll("^[\"']|[\"']$", "");
  }
}
