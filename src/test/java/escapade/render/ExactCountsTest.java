package escapade.render;

import static escapade.render.Fixtures.assertExact;
import static escapade.render.Fixtures.compute;
import static escapade.render.Fixtures.scene;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import escapade.backend.Samples;
import escapade.backend.opencl.OpenClBackend;
import escapade.scene.Point;
import escapade.scene.Scene;
import escapade.scene.Size;
import escapade.scene.Stretch;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExactCountsTest {
  static List<Scene> views() {
    Scene rotated = scene("-0.10109636", "0.95628651", "5e4", 600);
    Scene deep = scene("0", "1", "1e30", 300);
    return List.of(
        scene("-0.75", "0", "1.6", 300),
        scene("-0.75", "0", "0.3", 100).withBailout(2),
        scene("-0.75", "0", "1.6", 17).withBailout(1e9),
        scene("-0.7453", "0.1127", "400", 500),
        scene("-0.743643887037151", "0.13182590420533", "1e10", 3000),
        rotated.withView(rotated.view().withRotation(30)),
        rotated.withView(rotated.view().withRotation(30).withStretch(new Stretch(3, 20, true))),
        deep.withView(deep.view().withRotation(-70).withStretch(new Stretch(50, 110, true))),
        scene("0", "0", "2", 400).withJulia(Point.of("-0.4", "0.61")),
        // Points start outside the radius, and orbits that leave it come back.
        scene("0", "0", "0.7", 50).withJulia(Point.of("-5", "0.1")).withBailout(2.5));
  }

  @ParameterizedTest
  @MethodSource("views")
  void javaCountsAreExact(Scene scene) {
    assertExact(scene, compute(scene), 100);
  }

  @ParameterizedTest
  @MethodSource("views")
  void openClCountsAreExact(Scene scene) {
    assertExact(scene, compute(scene, new OpenClBackend(Fixtures.pocl())), 100);
  }

  @Test
  void anOrbitThatCrawlsIsNotTakenForATrappedOne() {
    Scene scene = scene("0", "0", "8", 100_000).withJulia(Point.of("0.25000001", "0"));
    assertExact(scene, compute(scene), 3);
  }

  @Test
  void aCountEqualToTheLimitEscapesAndOneAboveDoesNot() {
    Scene point = scene("0.3", "0", "1", 12).withBailout(2).withSize(new Size(1, 1));
    assertEquals(12, compute(point).counts[0]);
    assertEquals(Samples.INSIDE, compute(point.withIterations(11)).counts[0]);
  }

  @Test
  void repeatingOrbitsEndLongBeforeAnEndlessLimit() {
    Scene bulb = scene("-0.1226", "0.7449", "200", 1_000_000_000_000L);
    Samples samples = compute(bulb, new OpenClBackend(Fixtures.pocl()));
    assertEquals(Samples.INSIDE, samples.counts[0]);
    assertArrayEquals(samples.counts, compute(bulb).counts);
  }
}
