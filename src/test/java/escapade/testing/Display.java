package escapade.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** An X display of a test's own, without a window manager. */
public final class Display implements AutoCloseable {
  private final Child server;

  private Display(Child server) {
    this.server = server;
  }

  public static Display open(int width, int height) {
    Needs.program("Xvfb");
    Needs.program("xdotool");
    Needs.program("xwd");
    Child server =
        Command.of("Xvfb", "-displayfd", 1, "-screen", 0, width + "x" + height + "x24")
            .args("-nolisten", "tcp", "-noreset")
            .start();
    try {
      server.awaitThat("a display number", () -> server.out().endsWith("\n"));
    } catch (AssertionError e) {
      server.close();
      throw e;
    }
    return new Display(server);
  }

  /** What a child needs to open its windows here. */
  public Map<String, String> environment() {
    return Map.of("DISPLAY", ":" + server.out().strip(), "XDG_SESSION_TYPE", "x11");
  }

  /** Runs xdotool, which must succeed, and returns its output. */
  public String xdotool(Object... arguments) {
    return Command.of("xdotool").args(arguments).env(environment()).run().expect(0).out().strip();
  }

  /** Waits for a visible window whose title matches, gives it the keyboard and returns its id. */
  public String awaitWindow(Child owner, String title) {
    Command search =
        Command.of("xdotool", "search", "--onlyvisible", "--name", title).env(environment());
    owner.awaitThat("a window titled " + title, () -> search.run().status() == 0);
    String window = search.run().expect(0).out().lines().findFirst().orElseThrow();
    xdotool("windowfocus", window);
    return window;
  }

  public Screenshot screenshot(String window) {
    Path dump = Scratch.newFile(".xwd");
    Command.of("xwd", "-silent", "-nobdrs", "-id", window, "-out", dump)
        .env(environment())
        .run()
        .expect(0);
    try {
      Screenshot picture = Screenshot.fromXwd(Files.readAllBytes(dump));
      Files.delete(dump);
      return picture;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try (server) {
      server.terminate(); // Lets it remove its socket.
    }
  }
}
