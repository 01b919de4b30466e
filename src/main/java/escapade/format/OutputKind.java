package escapade.format;

import escapade.scene.BadInputException;
import escapade.scene.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The kinds of file that can be written. */
public enum OutputKind {
  PNG,
  TIFF,
  JPEG,
  PPM,
  NPY,
  TOML;

  /** The one of {@code allowed} that the file's extension names, in any letter case. */
  public static OutputKind of(Path file, OutputKind... allowed) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    List<String> extensions = new ArrayList<>();
    for (OutputKind kind : allowed) {
      if (kind.extensions().stream().anyMatch(name::endsWith)) {
        return kind;
      }
      extensions.add(kind.extensions().get(0));
    }
    throw new BadInputException(
        "cannot write a file named "
            + FileFaults.show(file)
            + "; end the name with one of: "
            + String.join(", ", extensions));
  }

  public boolean isPicture() {
    return this != NPY && this != TOML;
  }

  private List<String> extensions() {
    return switch (this) {
      case TIFF -> List.of(".tif", ".tiff");
      case JPEG -> List.of(".jpg", ".jpeg");
      default -> List.of("." + Names.of(this));
    };
  }
}
