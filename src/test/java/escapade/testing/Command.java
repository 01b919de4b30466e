package escapade.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A child process to be. For example:
 *
 * <pre>Command.escapade("verify").env(StandIn.failing("corrupt")).run().expect(1)</pre>
 */
public final class Command {
  private final List<String> words = new ArrayList<>();
  private final ProcessBuilder builder = new ProcessBuilder();
  private Duration timeout = Duration.ofMinutes(2);

  private Command() {}

  /** Any program. Each word is passed as its {@code toString()}. */
  public static Command of(Object... words) {
    return new Command()
        .args(words)
        .env("ESCAPADE_CACHE", Scratch.folder("").toString())
        .env("POCL_CACHE_DIR", Scratch.folder("pocl").toString())
        .env("XDG_CACHE_HOME", Scratch.folder("drivers").toString());
  }

  /** The product, from the classes under test, with no display unless one is given. */
  public static Command escapade(Object... arguments) {
    return java("escapade.cli.Main", arguments);
  }

  /** A main class of the product or of the tests, in a JVM set up as the launcher would. */
  public static Command java(String mainClass, Object... arguments) {
    Path home = Path.of(System.getProperty("java.home"));
    Command command =
        of(home.resolve("bin/java"), "-cp", System.getProperty("java.class.path"), mainClass)
            .jvm("-XX:+UseSerialGC", "-XX:-UsePerfData", "--enable-native-access=ALL-UNNAMED")
            .jvm("-Djava.awt.headless=true")
            .env("POCL_SIGFPE_HANDLER", "0")
            .without("RUSTICL_ENABLE", "DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS");
    if (Runtime.version().feature() >= 23) {
      command.jvm("--sun-misc-unsafe-memory-access=allow");
    }
    return command.args(arguments);
  }

  public Command args(Object... more) {
    Arrays.stream(more).map(Object::toString).forEach(words::add);
    return this;
  }

  /** Adds JVM flags, which override earlier ones. For {@link #escapade} and {@link #java}. */
  public Command jvm(String... flags) {
    words.addAll(words.indexOf("-cp"), List.of(flags));
    return this;
  }

  public Command env(Map<String, String> variables) {
    builder.environment().putAll(variables);
    return this;
  }

  public Command env(String name, String value) {
    return env(Map.of(name, value));
  }

  public Command without(String... variables) {
    Arrays.stream(variables).forEach(builder.environment()::remove);
    return this;
  }

  public Command in(Path folder) {
    builder.directory(folder.toFile());
    return this;
  }

  /** How long any wait for the child may last. It guards against hangs and measures nothing. */
  public Command timeout(Duration limit) {
    timeout = limit;
    return this;
  }

  /** Starts the child. Closing the result ends it. */
  public Child start() {
    try {
      return new Child(builder.command(words), timeout);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Outcome run() {
    try (Child child = start()) {
      return child.await();
    }
  }
}
