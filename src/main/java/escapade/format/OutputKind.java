package escapade.format;

import escapade.scene.BadInputException;
import escapade.scene.Names;
import escapade.scene.Scene;
import escapade.scene.Size;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of file that can be written. A kind's name is its extension. */
public enum OutputKind {
  PNG,
  PPM,
  NPY,
  TOML;

  /** The one of {@code allowed} that the file's extension names, in any letter case. */
  public static OutputKind of(Path file, OutputKind... allowed) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    List<String> extensions = new ArrayList<>();
    for (OutputKind kind : allowed) {
      String extension = "." + Names.of(kind);
      if (name.endsWith(extension)) {
        return kind;
      }
      extensions.add(extension);
    }
    throw new BadInputException(
        "cannot write a file named "
            + FileFaults.show(file)
            + "; end the name with one of: "
            + String.join(", ", extensions));
  }

  /** The encoder of this kind of picture, which carries {@code scene} if it can. */
  public BandEncoder<int[]> pictureEncoder(Size size, @Nullable Scene scene) {
    return switch (this) {
      case PNG -> new PngEncoder(size, scene);
      case PPM -> new PpmEncoder(size);
      case NPY, TOML -> throw new IllegalStateException(this + " is not a kind of picture");
    };
  }
}
