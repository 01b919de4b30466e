package escapade.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** What a test needs of the machine. A lack skips the test with a reason, and in CI fails it. */
public final class Needs {
  private Needs() {}

  /** Goes on only if {@code present}; {@code what} names the thing and where to get it. */
  public static void that(boolean present, String what) {
    if (!present && "true".equalsIgnoreCase(System.getenv("CI"))) {
      Assertions.fail("CI skips nothing, and this test needs " + what);
    }
    Assumptions.assumeTrue(present, "needs " + what);
  }

  public static void linux() {
    that(System.getProperty("os.name").equals("Linux"), "Linux");
  }

  public static void program(String name) {
    boolean found =
        Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
    that(found, "the program " + name);
  }

  public static void pocl() {
    that(Files.exists(Drivers.POCL), "PoCL (package pocl-opencl-icd)");
  }

  public static void rusticl() {
    that(Files.exists(Drivers.RUSTICL), "rusticl (package mesa-opencl-icd)");
  }

  public static void oclgrind() {
    that(Files.exists(Drivers.OCLGRIND), "Oclgrind (package oclgrind)");
  }
}
