package escapade.render;

import escapade.scene.Coloring;
import escapade.scene.Point;
import escapade.scene.Scene;
import escapade.scene.Size;
import escapade.scene.View;
import java.math.BigDecimal;
import java.util.List;

/** Small scenes that between them reach every part of the kernels. */
public final class ParitySuite {
  /** A scene and what to call it. */
  public record Case(String name, Scene scene) {}

  private ParitySuite() {}

  public static List<Case> cases() {
    Scene banded = Scene.DEFAULT.withColoring(Coloring.DEFAULT.withStyle(Coloring.Style.BANDED));
    return List.of(
        new Case("whole set", sized(Scene.DEFAULT, 2).withIterations(1000)),
        new Case("seahorse valley", at("-0.7453", "0.1127", "400", 0).withIterations(2000)),
        new Case(
            "rotated", sized(at("-0.10109636", "0.95628651", "2000", 30), 3).withIterations(700)),
        new Case(
            "Julia set",
            at("0", "0", "1.7", -12).withJulia(Point.of("-0.4", "0.61")).withIterations(1000)),
        new Case(
            "filled Julia set",
            at("0", "0", "1.5", 0).withJulia(Point.of("-1", "0")).withIterations(5000)),
        new Case("radius 2, banded", sized(banded, 1).withBailout(2).withIterations(333)));
  }

  private static Scene at(String re, String im, String zoom, double rotation) {
    return sized(
        Scene.DEFAULT.withView(new View(Point.of(re, im), new BigDecimal(zoom), rotation)), 1);
  }

  /** Odd sides leave partial vectors and groups at the edges. */
  private static Scene sized(Scene scene, int samples) {
    return scene.withSize(new Size(161, 91)).withSamples(samples);
  }
}
