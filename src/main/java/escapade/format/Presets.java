package escapade.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** The scene files in the resource folder presets/, in the order of its index. */
public final class Presets {
  private Presets() {}

  public static List<String> names() {
    return text("index").lines().filter(line -> !line.isBlank()).toList();
  }

  public static List<Preset> all() {
    return names().stream().map(Presets::load).toList();
  }

  public static Optional<Preset> named(String name) {
    return names().stream()
        .filter(name.strip().toLowerCase(Locale.ROOT)::equals)
        .findFirst()
        .map(Presets::load);
  }

  private static Preset load(String name) {
    String text = text(name + ".toml");
    return new Preset(
        name, text.lines().findFirst().orElseThrow().substring(1).strip(), SceneToml.read(text));
  }

  private static String text(String file) {
    try (InputStream in = Presets.class.getResourceAsStream("/escapade/presets/" + file)) {
      return UserText.read(Objects.requireNonNull(in, file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
