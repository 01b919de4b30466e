package escapade.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A running process. Its output goes to files, so it never blocks on a full pipe. */
public final class Child implements AutoCloseable {
  private final Path out = Scratch.newFile(".out");
  private final Path err = Scratch.newFile(".err");
  private final Process process;
  private final Duration timeout;

  Child(ProcessBuilder builder, Duration timeout) throws IOException {
    this.timeout = timeout;
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
  }

  public long pid() {
    return process.pid();
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  /** Standard output so far. */
  public String out() {
    return read(out);
  }

  /** Standard error so far. */
  public String err() {
    return read(err);
  }

  /** Waits for the child to end by itself. */
  public Outcome await() {
    Process ended =
        process.onExit().completeOnTimeout(null, timeout.toMillis(), TimeUnit.MILLISECONDS).join();
    if (ended == null) {
      throw failure("it did not end within " + timeout);
    }
    return new Outcome(ended.exitValue(), out(), err());
  }

  /** Waits until {@code condition} holds. Fails if the child ends first, or at the timeout. */
  public void awaitThat(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + timeout.toNanos();
    for (boolean alive = isAlive(); !condition.getAsBoolean(); alive = isAlive()) {
      if (!alive || System.nanoTime() - deadline > 0) {
        throw failure((alive ? "timed out waiting for " : "it ended before ") + what);
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
    }
  }

  /** Asks the child to end (SIGTERM), and waits. */
  public Outcome terminate() {
    process.destroy();
    return await();
  }

  /** Kills the child and its descendants, if they still run. */
  @Override
  public void close() {
    List<ProcessHandle> descendants = isAlive() ? process.descendants().toList() : List.of();
    process.destroyForcibly().onExit().join();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  private AssertionError failure(String what) {
    return new AssertionError("Process " + pid() + ": " + what + ". It wrote:\n" + out() + err());
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
