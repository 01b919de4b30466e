package escapade;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import escapade.testing.Child;
import escapade.testing.Command;
import escapade.testing.Drivers;
import escapade.testing.Needs;
import escapade.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher of a copied checkout, whose path has spaces, through a chain of links. */
class LauncherTest {
  @TempDir static Path root;

  @BeforeAll
  static void twoStartsAtOnceBuildOnce() throws IOException {
    Needs.program("bash");
    Needs.program("mvn");
    copy(Path.of(""), checkout(), "escapade", "pom.xml", "native-profiles", "kernels", "src/main");
    Files.createSymbolicLink(root.resolve("relative"), Path.of("my checkout/escapade"));
    Files.createSymbolicLink(root.resolve("link"), root.resolve("relative"));

    try (Child first = launch("--version").start();
        Child second = launch("--version").start()) {
      assertEquals(first.await().expect(0).out(), second.await().expect(0).out());
      assertEquals("Building Escapade...\n", first.err() + second.err());
    }
  }

  @Test
  void startsQuietlyAndPassesOnTheExitStatus() {
    assertEquals("", launch("--help").run().expect(0).err());
    launch("render", "--no-such-option", "--help=maybe").run().expect(2);
  }

  @Test
  void rendersFromALibFolderAndHealsItsClassArchive() throws IOException {
    Path unpacked = root.resolve("unpacked");
    copy(checkout(), unpacked, "escapade", "native-profiles");
    copy(checkout().resolve("target/app"), unpacked.resolve("lib"), "");
    Command render =
        launcher(unpacked.resolve("escapade"))
            .args("render", "--size=16x9", "--force", "-o", "a $b *.ppm")
            .env(Drivers.pocl())
            .env(
                "ESCAPADE_JAVA_OPTS",
                "-Xcheck:jni -Xlog:class+load,jni+resolve=debug:file=jvm.log");
    render.run().expect(0);
    assertTrue(Files.exists(root.resolve("a $b *.ppm")));
    assertTrue(Files.readString(root.resolve("jvm.log")).contains("libjsig is activated"));
    assertStartedFromTheArchive();

    try (var files = Files.list(root.resolve("my cache/classes"))) {
      for (Path archive : files.toList()) {
        Files.delete(archive);
        Files.writeString(archive, "damaged");
      }
    }
    render.run().expect(0);
    assertStartedFromTheArchive();
  }

  @Test
  void aStaleCheckoutIsBuiltAgainAndAFailureIsShown() throws IOException {
    Path other = root.resolve("stale");
    copy(checkout(), other, "escapade", "pom.xml", "native-profiles", "target/app");
    Files.writeString(
        Files.createDirectories(other.resolve("src/main/java")).resolve("Broken.java"), "class {");

    Outcome outcome = Command.of(other.resolve("escapade"), "--version").run().expect(1);

    assertTrue(outcome.err().contains("Broken.java"), outcome.err());
    assertEquals("", outcome.out());
  }

  @Test
  void aWrongJavaHomeIsNamed() {
    List<String> lines = launch().env("JAVA_HOME", "/no/such/java").run().expect(1).notices();

    assertEquals(1, lines.size());
    assertTrue(lines.get(0).contains("JAVA_HOME is /no/such/java"), lines.get(0));
  }

  private static void assertStartedFromTheArchive() throws IOException {
    assertTrue(
        Files.readString(root.resolve("jvm.log"))
            .contains("escapade.cli.Main source: shared objects file"));
  }

  private static Path checkout() {
    return root.resolve("my checkout");
  }

  private static Command launch(Object... arguments) {
    return launcher(root.resolve("link")).args(arguments);
  }

  private static Command launcher(Path script) {
    return Command.of(script)
        .in(root)
        .without("LD_PRELOAD", "POCL_SIGFPE_HANDLER")
        .env("ESCAPADE_CACHE", root.resolve("my cache").toString());
  }

  private static void copy(Path from, Path to, String... names) throws IOException {
    for (String name : names) {
      try (var files = Files.walk(from.resolve(name))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Path target = to.resolve(from.relativize(file));
          Files.createDirectories(target.getParent());
          Files.copy(file, target, COPY_ATTRIBUTES);
        }
      }
    }
  }
}
