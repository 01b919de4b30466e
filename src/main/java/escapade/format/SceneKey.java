package escapade.format;

import escapade.color.Palettes;
import escapade.scene.Coloring;
import escapade.scene.Limits;
import escapade.scene.Names;
import escapade.scene.Point;
import escapade.scene.Precision;
import escapade.scene.Scene;
import escapade.scene.View;

/** The settings of a scene. Each is a key of the scene file and an option of the same name. */
public enum SceneKey {
  CENTER("real part, imaginary part; any number of digits"),
  ZOOM("the view is 4/zoom high"),
  ROTATE("degrees"),
  JULIA("the constant of a Julia set, or \"none\" for the Mandelbrot set"),
  ITERATIONS("the limit, or \"auto\""),
  BAILOUT("the escape radius"),
  SIZE("pixels"),
  SAMPLES("N by N samples a pixel"),
  PALETTE("a palette's name"),
  COLORING("which count is coloured"),
  DENSITY("how fast the palette repeats"),
  OFFSET("where the palette starts, in turns"),
  PRECISION("the mantissa");

  private static final String NONE = "none";
  private static final String AUTO = "auto";

  private final String meaning;

  SceneKey(String meaning) {
    this.meaning = meaning;
  }

  String meaning() {
    return meaning;
  }

  /** {@code scene} with this setting read from the user's {@code text}. */
  public Scene set(Scene scene, String text) {
    String key = Names.of(this);
    View view = scene.view();
    Coloring coloring = scene.coloring();
    return switch (this) {
      case CENTER -> scene.withView(view.withCenter(Values.point(key, text)));
      case ZOOM -> scene.withView(view.withZoom(Values.decimal(key, text)));
      case ROTATE -> scene.withView(view.withRotation(Values.real(key, text)));
      case JULIA -> scene.withJulia(is(NONE, text) ? null : Values.point(key, text));
      case ITERATIONS ->
          scene.withIterations(
              is(AUTO, text)
                  ? Scene.AUTO_ITERATIONS
                  : Values.count(key, text, Limits.MAX_ITERATIONS));
      case BAILOUT -> scene.withBailout(Values.real(key, text));
      case SIZE -> scene.withSize(Values.size(text));
      case SAMPLES -> scene.withSamples((int) Values.count(key, text, Limits.MAX_SAMPLES));
      case PALETTE ->
          scene.withColoring(coloring.withPalette(Names.pick(Palettes.names(), key, text)));
      case COLORING ->
          scene.withColoring(coloring.withStyle(Names.parse(Coloring.Style.class, key, text)));
      case DENSITY -> scene.withColoring(coloring.withDensity(Values.real(key, text)));
      case OFFSET -> scene.withColoring(coloring.withOffset(Values.real(key, text)));
      case PRECISION -> scene.withPrecision(Names.parse(Precision.class, key, text));
    };
  }

  /** This setting of {@code scene}, as {@link #set} reads it. */
  public String get(Scene scene) {
    Point julia = scene.julia();
    return switch (this) {
      case CENTER -> scene.view().center().toString();
      case ZOOM -> Values.text(scene.view().zoom());
      case ROTATE -> Values.text(scene.view().rotation());
      case JULIA -> julia == null ? NONE : julia.toString();
      case ITERATIONS ->
          scene.iterations() == Scene.AUTO_ITERATIONS ? AUTO : Long.toString(scene.iterations());
      case BAILOUT -> Values.text(scene.bailout());
      case SIZE -> scene.size().toString();
      case SAMPLES -> Integer.toString(scene.samples());
      case PALETTE -> scene.coloring().palette();
      case COLORING -> Names.of(scene.coloring().style());
      case DENSITY -> Values.text(scene.coloring().density());
      case OFFSET -> Values.text(scene.coloring().offset());
      case PRECISION -> Names.of(scene.precision());
    };
  }

  /** Whether a number here fits TOML's own 64-bit numbers, and so is written without quotes. */
  boolean fitsTomlNumber() {
    return switch (this) {
      case ROTATE, ITERATIONS, BAILOUT, SAMPLES, DENSITY, OFFSET -> true;
      default -> false;
    };
  }

  private static boolean is(String word, String text) {
    return text.strip().equalsIgnoreCase(word);
  }
}
