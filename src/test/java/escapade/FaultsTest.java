package escapade;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import escapade.testing.Command;
import escapade.testing.Drivers;
import escapade.testing.Outcome;
import escapade.testing.StandIn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever goes wrong with OpenCL, {@code auto} draws the same picture and says why. */
class FaultsTest {
  enum Fault {
    NO_LIBRARY(Drivers::noLibrary, "library|libOpenCL|loader"),
    NO_PLATFORM(Drivers::noPlatform, "platform|driver"),
    FAILED_BUILD(() -> StandIn.failing("build"), "build"),
    FAILED_LAUNCH(() -> StandIn.failing("kernel:1"), "OUT_OF_RESOURCES");

    private final Supplier<Map<String, String>> environment;
    private final String reason;

    Fault(Supplier<Map<String, String>> environment, String reason) {
      this.environment = environment;
      this.reason = reason;
    }
  }

  private static final String SMALL = "161x91";
  private static final String POSTER = "2400x1400";

  @TempDir static Path references;
  @TempDir Path folder;

  @BeforeAll
  static void renderInJava() {
    render(SMALL, references).args("--device=cpu").run().expect(0);
  }

  @ParameterizedTest
  @EnumSource
  void autoDrawsTheSamePicture(Fault fault) throws IOException {
    Outcome outcome = render(SMALL, folder).env(fault.environment.get()).run().expect(0);

    assertSamePicture(SMALL);
    assertSaysOnce(fault.reason, outcome);
  }

  @ParameterizedTest
  @EnumSource
  void aChosenDeviceFailsAndLeavesNothing(Fault fault) throws IOException {
    Outcome outcome =
        render(SMALL, folder).args("--device=opencl").env(fault.environment.get()).run().expect(1);

    assertSaysOnce(fault.reason, outcome);
    assertFolderIsEmpty();
  }

  @Test
  void aKernelFailsHalfWayThroughAPoster() throws IOException {
    // A small picture counts the launches of the self-check, which the fault must come after.
    long start = launches(render(SMALL, folder));
    Files.delete(picture(SMALL, folder));
    long all = launches(render(POSTER, references));
    assertTrue(all > start, "the poster must outlast the start: " + all + " and " + start);
    Map<String, String> fault = StandIn.failing("kernel:" + (start + all + 1) / 2);

    render(POSTER, folder).args("--device=opencl").env(fault).run().expect(1);
    assertFolderIsEmpty();

    Outcome outcome = render(POSTER, folder).env(fault).run().expect(0);
    assertSamePicture(POSTER);
    assertSaysOnce("OUT_OF_RESOURCES", outcome);
  }

  @Test
  void aProcessorWithoutFmaDrawsTheSamePicture() throws IOException {
    render(SMALL, folder).args("--device=cpu").jvm("-XX:-UseFMA").run().expect(0);

    assertSamePicture(SMALL);
  }

  private static Command render(String size, Path folder) {
    return Command.escapade("render", "--center=-0.7453,0.1127", "--zoom=400", "--iterations=500")
        .args("--samples=1", "--size=" + size, "-o", picture(size, folder));
  }

  private static Path picture(String size, Path folder) {
    return folder.resolve(size + ".ppm");
  }

  private static long launches(Command render) {
    return StandIn.report(render.env(StandIn.sharing()).run().expect(0)).launches();
  }

  private void assertSamePicture(String size) throws IOException {
    assertArrayEquals(
        Files.readAllBytes(picture(size, references)), Files.readAllBytes(picture(size, folder)));
  }

  private void assertFolderIsEmpty() throws IOException {
    try (var files = Files.list(folder)) {
      assertEquals(List.of(), files.toList());
    }
  }

  private static void assertSaysOnce(String reason, Outcome outcome) {
    Pattern pattern = Pattern.compile(reason, Pattern.CASE_INSENSITIVE);
    assertEquals(
        1, outcome.notices().stream().filter(pattern.asPredicate()).count(), outcome.err());
    assertTrue(outcome.notices().size() <= 3, outcome.err());
    assertFalse(outcome.err().contains("\tat "), outcome.err());
  }
}
