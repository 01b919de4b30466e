package escapade.cli;

import escapade.format.SceneFiles;
import escapade.format.SceneKey;
import escapade.scene.Scene;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The SCENE parameter, and the options that override its settings. */
final class SceneOptions {
  private final Map<SceneKey, String> overrides = new EnumMap<>(SceneKey.class);

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENE",
      description = "A scene file, or a PNG that Escapade made. Options override it.")
  private @Nullable Path file;

  /** Whether the user named a scene or set any of its options. */
  boolean given() {
    return file != null || !overrides.isEmpty();
  }

  /** The named scene, or else {@code fallback}, with the options applied. */
  Scene resolve(Scene fallback) {
    Scene scene = file == null ? fallback : SceneFiles.read(file);
    for (Map.Entry<SceneKey, String> override : overrides.entrySet()) {
      scene = override.getKey().set(scene, override.getValue());
    }
    return scene;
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
      names = "--julia",
      paramLabel = "RE,IM",
      order = 4,
      description = "Draws the Julia set of this constant; none for the Mandelbrot set.")
  void julia(String text) {
    overrides.put(SceneKey.JULIA, text);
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
      description = "The size in pixels, or 4k or 8k. It never changes the vertical framing.")
  void size(String text) {
    overrides.put(SceneKey.SIZE, text);
  }

  @Option(
      names = "--samples",
      paramLabel = "N",
      order = 8,
      description = "Averages NxN samples a pixel, from 1 to 16.")
  void samples(String text) {
    overrides.put(SceneKey.SAMPLES, text);
  }

  @Option(names = "--palette", paramLabel = "P", order = 9, description = "The palette's name.")
  void palette(String text) {
    overrides.put(SceneKey.PALETTE, text);
  }

  @Option(names = "--coloring", paramLabel = "C", order = 10, description = "smooth or banded.")
  void coloring(String text) {
    overrides.put(SceneKey.COLORING, text);
  }

  @Option(
      names = "--density",
      paramLabel = "D",
      order = 11,
      description = "How fast the palette repeats (default 1).")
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
}
