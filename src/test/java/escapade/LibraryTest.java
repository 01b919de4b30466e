package escapade;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import escapade.testing.Command;
import escapade.testing.Drivers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  private static final Scene SMALL = Scene.defaults().withSize(33, 21).withIterations(100);

  private final Renderer renderer = Renderer.open("cpu");
  @TempDir Path folder;

  @AfterEach
  void close() {
    renderer.close();
  }

  @Test
  void aSceneSurvivesItsText() {
    Scene scene = Scene.preset("seahorse-valley").withZoom("1e400").with("light-angle", "20");
    assertEquals(scene, Scene.parse(scene.toToml()));
    assertEquals(scene, scene.with("zoom", scene.get("zoom")));
  }

  @Test
  void pixelsAreTheArgbOfTheFileWhichCarriesItsScene() throws IOException {
    Path file = folder.resolve("a.png");
    for (Scene scene : List.of(SMALL, SMALL.withJulia("-1", "0").with("method", "inverse"))) {
      renderer.write(scene, file);
      int[] written = ImageIO.read(file.toFile()).getRGB(0, 0, 33, 21, null, 0, 33);
      assertArrayEquals(written, renderer.pixels(scene));
      assertArrayEquals(written, renderer.pixels(Scene.read(file)));
    }
  }

  @Test
  void countsAreOneAPixelWhateverTheSamples() {
    long[] counts = renderer.counts(SMALL.with("samples", "adaptive"));
    assertArrayEquals(renderer.counts(SMALL), counts);
    assertEquals(33 * 21, counts.length);
    assertEquals(Renderer.INSIDE, counts[counts.length / 2]);
    assertTrue(counts[0] > 0);
  }

  @Test
  void cancellingKeepsTheOldFileAndTheRenderer() throws IOException {
    Path file = Files.writeString(folder.resolve("a.png"), "old");
    assertThrows(
        CancellationException.class,
        () -> renderer.write(SMALL, file, (stage, share) -> !stage.equals("Rendering")));
    assertEquals("old", Files.readString(file));
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> renderer.pixels(SMALL));
    assertTrue(Thread.interrupted());
    assertEquals(33 * 21, renderer.pixels(SMALL).length);
  }

  @Test
  void badInputHasThePublicType() {
    assertThrows(InvalidInputException.class, () -> Scene.preset("nowhere"));
    assertThrows(InvalidInputException.class, () -> Scene.read(folder.resolve("none.toml")));
    assertThrows(InvalidInputException.class, () -> SMALL.with("zom", "2"));
    assertThrows(InvalidInputException.class, () -> SMALL.withSize(0, 1));
    assertThrows(InvalidInputException.class, () -> renderer.write(SMALL, folder.resolve("a.x")));
    assertThrows(InvalidInputException.class, () -> renderer.pixels(SMALL.withSize(60000, 60000)));
  }

  @Test
  void aPlainProgramKeepsItsSignalsAndLoadsNoWindowLibrary() {
    String out =
        Command.java(HostProgram.class.getName())
            .jvm("-verbose:class")
            .env(Drivers.pocl())
            .env("ESCAPADE_CACHE", folder.toString())
            .env("POCL_CACHE_DIR", folder.toString())
            .without("POCL_SIGFPE_HANDLER", "LD_PRELOAD")
            .run()
            .expect(0)
            .out();
    assertEquals(
        List.of("> exact: true", "> same handlers: true", "> divisions: 20", "> nulls: 20"),
        out.lines().filter(line -> line.startsWith(">")).toList());
    assertTrue(out.contains(" org.jocl.CL "));
    for (String library : List.of(" org.lwjgl.", " picocli.", " me.tongfei.")) {
      assertFalse(out.contains(library), library);
    }
  }

  @Test
  void completionKnowsTheCommandsAndTheirOptions() {
    String script = Command.escapade("completion").run().expect(0).out();
    assertTrue(script.contains("_picocli_escapade_render") && script.contains("--palette"));
  }
}
