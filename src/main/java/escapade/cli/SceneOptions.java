package escapade.cli;

import escapade.format.PaperSize;
import escapade.format.PictureFormat;
import escapade.format.SceneFiles;
import escapade.format.SceneKey;
import escapade.format.Values;
import escapade.format.palette.PaletteFiles;
import escapade.scene.BadInputException;
import escapade.scene.DrawingMethod;
import escapade.scene.Names;
import escapade.scene.Point;
import escapade.scene.Scene;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The SCENE parameter, and the options that override its settings. */
final class SceneOptions {
  private final Map<SceneKey, String> overrides = new EnumMap<>(SceneKey.class);
  private @Nullable String dpi;
  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENE",
      description = "A preset, a scene file (.toml, .kfr, .par, .xpf) or a picture with one in it.")
  private @Nullable Path file;

  @Option(
      names = "--entry",
      paramLabel = "NAME",
      order = -1,
      description = "Which scene of a Fractint .par file.")
  private @Nullable String entry;

  /** Whether the user named a scene or set any of its options. */
  boolean given() {
    return file != null || !overrides.isEmpty();
  }

  /** The named scene, or else {@code fallback}, with the options applied. */
  Scene resolve(Scene fallback) {
    Scene scene = file == null ? fallback : SceneFiles.find(file, entry, this::notice);
    for (Map.Entry<SceneKey, String> override : overrides.entrySet()) {
      Scene before = scene;
      scene = set(scene, override.getKey(), override.getValue());
      // A view of one whole set becomes a view of the other; later options may still move it.
      if (!scene.formula().equals(before.formula())
          && before.view().equals(before.formula().home())) {
        scene = scene.withView(scene.formula().home());
      }
    }
    if (file == null
        && scene.julia() != null
        && overrides.containsKey(SceneKey.JULIA)
        && !overrides.containsKey(SceneKey.CENTER)) {
      scene = scene.withView(scene.view().withCenter(Point.ORIGIN));
    }
    return scene;
  }

  private void notice(String text) {
    if (spec != null) {
      spec.commandLine().getErr().println(text);
    }
  }

  private Scene set(Scene scene, SceneKey key, String text) {
    if (key == SceneKey.SIZE && dpi != null) {
      return scene.withSize(
          Values.size(text, (int) Values.count("dpi", dpi, PictureFormat.MAX_DPI)));
    }
    if (key == SceneKey.PALETTE) {
      // With a SCENE, --entry is the scene's.
      return key.set(scene, PaletteFiles.inline(text, file == null ? entry : null, this::notice));
    }
    return key.set(scene, text);
  }

  /** Sets the pixels an inch of a size on paper. */
  void dpi(String text) {
    dpi = text;
  }

  boolean isSizedOnPaper() {
    return PaperSize.parse(overrides.getOrDefault(SceneKey.SIZE, "")).isPresent();
  }

  /** Refuses a scene drawn by inverse iteration, for a {@code use} that needs counts. */
  static void requireEscapeTime(Scene scene, String use) {
    if (scene.method() != DrawingMethod.ESCAPE) {
      throw new BadInputException(
          "method '"
              + Names.of(scene.method())
              + "' gives no counts, which "
              + use
              + " needs; add --method escape");
    }
  }

  @Option(
      names = "--center",
      paramLabel = "RE,IM",
      order = 1,
      description = "The middle of the view: decimals of any length, or like -0.8+0.156i.")
  void center(String text) {
    overrides.put(SceneKey.CENTER, text);
  }

  @Option(names = "--zoom", paramLabel = "Z", order = 2, description = "The view is 4/Z high.")
  void zoom(String text) {
    overrides.put(SceneKey.ZOOM, text);
  }

  @Option(names = "--rotate", paramLabel = "DEGREES", order = 3, description = "Turns the view.")
  void rotate(String text) {
    overrides.put(SceneKey.ROTATE, text);
  }

  @Option(
      names = "--stretch",
      paramLabel = "S",
      order = 3,
      description = "Shows S times more of the plane along one axis, and less across it.")
  void stretch(String text) {
    overrides.put(SceneKey.STRETCH, text);
  }

  @Option(names = "--stretch-angle", paramLabel = "DEGREES", order = 3, description = "That axis.")
  void stretchAngle(String text) {
    overrides.put(SceneKey.STRETCH_ANGLE, text);
  }

  @Option(
      names = "--mirror",
      paramLabel = "on|off",
      order = 3,
      arity = "0..1",
      fallbackValue = "on",
      description = "Reverses the imaginary axis.")
  void mirror(String text) {
    overrides.put(SceneKey.MIRROR, text);
  }

  @Option(
      names = "--julia",
      paramLabel = "RE,IM",
      order = 4,
      description = "Draws the Julia set of this constant; none for the Mandelbrot set.")
  void julia(String text) {
    overrides.put(SceneKey.JULIA, text);
  }

  @Option(
      names = "--path",
      paramLabel = "PATH",
      order = 14,
      description = "A route for c: edge, arc(R,FROM,TO), walk(SEED) or 'RE,IM; RE,IM'.")
  void path(String text) {
    overrides.put(SceneKey.PATH, text);
  }

  @Option(
      names = "--method",
      paramLabel = "M",
      order = 15,
      description = "escape (default); or for a Julia set, inverse or inverse-plain.")
  void method(String text) {
    overrides.put(SceneKey.METHOD, text);
  }

  @Option(
      names = "--formula",
      paramLabel = "F",
      order = 0,
      description = "mandelbrot, multibrot3 and up, tricorn, burning-ship, or like 'z^3 + c'.")
  void formula(String text) {
    overrides.put(SceneKey.FORMULA, text);
  }

  @Option(
      names = "--iterations",
      paramLabel = "N",
      order = 5,
      description = "The iteration limit, or auto.")
  void iterations(String text) {
    overrides.put(SceneKey.ITERATIONS, text);
  }

  @Option(
      names = "--bailout",
      paramLabel = "R",
      order = 6,
      description = "The escape radius, 2 or more (default 256).")
  void bailout(String text) {
    overrides.put(SceneKey.BAILOUT, text);
  }

  @Option(
      names = "--size",
      paramLabel = "WxH",
      order = 7,
      description = "Pixels, 4k, 8k, A1, A4-portrait or 60x40cm. The vertical framing stays.")
  void size(String text) {
    overrides.put(SceneKey.SIZE, text);
  }

  @Option(
      names = "--samples",
      paramLabel = "N",
      order = 8,
      description = "Averages NxN samples a pixel, from 1 to 16; adaptive is 4 with --adaptive.")
  void samples(String text) {
    overrides.put(SceneKey.SAMPLES, text);
  }

  @Option(
      names = "--adaptive",
      paramLabel = "on|off",
      order = 8,
      arity = "0..1",
      fallbackValue = "on",
      description = "Spends the samples only where the picture needs them.")
  void adaptive(String text) {
    overrides.put(SceneKey.ADAPTIVE, text);
  }

  @Option(
      names = "--palette",
      paramLabel = "P",
      order = 9,
      description = "A name, hex colours like 102040,fff, diverging(240,80), or a palette file.")
  void palette(String text) {
    overrides.put(SceneKey.PALETTE, text);
  }

  @Option(
      names = "--coloring",
      paramLabel = "C",
      order = 10,
      description = "smooth, banded, histogram, outlines, lit or stripes.")
  void coloring(String text) {
    overrides.put(SceneKey.COLORING, text);
  }

  @Option(
      names = "--density",
      paramLabel = "D",
      order = 11,
      description = "Lengths of the palette in the range of counts (default 0.8).")
  void density(String text) {
    overrides.put(SceneKey.DENSITY, text);
  }

  @Option(
      names = "--offset",
      paramLabel = "TURNS",
      order = 12,
      description = "Where the palette starts (default 0).")
  void offset(String text) {
    overrides.put(SceneKey.OFFSET, text);
  }

  @Option(
      names = "--precision",
      paramLabel = "P",
      order = 13,
      description = "auto, single, double or paired.")
  void precision(String text) {
    overrides.put(SceneKey.PRECISION, text);
  }

  @Option(
      names = "--transfer",
      paramLabel = "T",
      order = 20,
      description = "linear, root, power, log (default) or histogram.")
  void transfer(String text) {
    overrides.put(SceneKey.TRANSFER, text);
  }

  @Option(
      names = "--power",
      paramLabel = "P",
      order = 21,
      description = "The exponent of the power transfer (default 2).")
  void power(String text) {
    overrides.put(SceneKey.POWER, text);
  }

  @Option(
      names = "--range",
      paramLabel = "LOW,HIGH",
      order = 22,
      description = "The counts at the palette's start and end, or auto (default).")
  void range(String text) {
    overrides.put(SceneKey.RANGE, text);
  }

  @Option(
      names = "--levels",
      paramLabel = "COUNTS",
      order = 23,
      description = "What an auto range has adapted to; auto adapts afresh.")
  void levels(String text) {
    overrides.put(SceneKey.LEVELS, text);
  }

  @Option(
      names = "--wrap",
      paramLabel = "W",
      order = 24,
      description = "Past the palette's end: cyclic (default) or clamped.")
  void wrap(String text) {
    overrides.put(SceneKey.WRAP, text);
  }

  @Option(
      names = "--inside",
      paramLabel = "HEX",
      order = 25,
      description = "The colour of the set (default 000000).")
  void inside(String text) {
    overrides.put(SceneKey.INSIDE, text);
  }

  @Option(
      names = "--outline",
      paramLabel = "W",
      order = 26,
      description = "A dark line round the set; try 1.")
  void outline(String text) {
    overrides.put(SceneKey.OUTLINE, text);
  }

  @Option(names = "--light", paramLabel = "S", order = 27, description = "Slope lighting; try 1.")
  void light(String text) {
    overrides.put(SceneKey.LIGHT, text);
  }

  @Option(
      names = "--light-angle",
      paramLabel = "DEGREES",
      order = 28,
      description = "Where the light comes from (default 135).")
  void lightAngle(String text) {
    overrides.put(SceneKey.LIGHT_ANGLE, text);
  }

  @Option(
      names = "--stripes",
      paramLabel = "S",
      order = 29,
      description = "Shading by the stripe average; try 1.")
  void stripes(String text) {
    overrides.put(SceneKey.STRIPES, text);
  }

  @Option(
      names = "--dither",
      paramLabel = "on|off",
      order = 30,
      arity = "0..1",
      fallbackValue = "on",
      description = "Hides the steps between 8-bit levels.")
  void dither(String text) {
    overrides.put(SceneKey.DITHER, text);
  }
}
