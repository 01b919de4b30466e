package escapade.render;

import escapade.color.Palettes;
import escapade.scene.Coloring;
import escapade.scene.Point;
import escapade.scene.Scene;
import escapade.scene.Size;
import escapade.scene.View;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded scenes that lie near a set's edge, where a wrong bit shows. */
final class RandomScenes {
  private RandomScenes() {}

  static Scene shallow(SplittableRandom random) {
    double angle = random.nextDouble(2 * Math.PI);
    double reach = random.nextDouble(1, 1.04);
    Point edge =
        point(
            reach * Math.cos(angle) / 2 - reach * reach * Math.cos(2 * angle) / 4,
            reach * Math.sin(angle) / 2 - reach * reach * Math.sin(2 * angle) / 4);
    boolean julia = random.nextInt(3) == 0;
    Point center = julia ? point(random.nextDouble(-0.5, 0.5), random.nextDouble(-0.5, 0.5)) : edge;
    BigDecimal zoom = BigDecimal.valueOf(Math.pow(10, random.nextDouble(-0.3, julia ? 1 : 2.5)));
    return dressed(Scene.DEFAULT.withView(new View(center, zoom, 0)), random)
        .withJulia(julia ? edge : null)
        .withIterations(random.nextInt(1, 1500));
  }

  /** The same place with a random odd size, rotation, supersampling, radius and colouring. */
  static Scene dressed(Scene scene, SplittableRandom random) {
    List<String> palettes = Palettes.names();
    Coloring coloring =
        Coloring.DEFAULT
            .withStyle(Coloring.Style.values()[random.nextInt(Coloring.Style.values().length)])
            .withPalette(palettes.get(random.nextInt(palettes.size())))
            .withDensity(random.nextDouble(0.2, 9))
            .withOffset(random.nextDouble(-2, 2));
    return scene
        .withView(
            scene.view().withRotation(random.nextInt(3) == 0 ? 0 : random.nextDouble(-360, 360)))
        .withSize(new Size(2 * random.nextInt(30) + 1, 2 * random.nextInt(20) + 1))
        .withSamples(random.nextInt(1, 4))
        .withBailout(random.nextInt(4) == 0 ? 2 : Math.pow(10, random.nextDouble(0.4, 9)))
        .withColoring(coloring);
  }

  private static Point point(double re, double im) {
    return new Point(BigDecimal.valueOf(re), BigDecimal.valueOf(im));
  }
}
