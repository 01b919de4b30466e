package escapade.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether standard error is a terminal, which Java has no call for. */
final class Terminal {
  private Terminal() {}

  static boolean showsStandardError() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/")
          || device.startsWith("/dev/tty")
          || device.equals("/dev/console");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return Files.isExecutable(Path.of("/bin/sh")) ? askShell() : hasConsole();
    }
  }

  private static boolean askShell() {
    try {
      return new ProcessBuilder("/bin/sh", "-c", "test -t 2")
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start()
              .onExit()
              .join()
              .exitValue()
          == 0;
    } catch (IOException noShell) {
      return false;
    }
  }

  /** The best that Windows offers: it speaks of standard input and output. */
  @SuppressWarnings("SystemConsoleNull") // Null is how JDK 17 and 25 answer.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      // JDK 22 to 24 have a console even when redirected, and this method to tell.
      return console != null
          && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException beforeJdk22) {
      return true;
    }
  }
}
