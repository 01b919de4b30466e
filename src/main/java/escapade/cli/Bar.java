package escapade.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressState;

/** One progress bar, which erases itself. A class of its own, so its library loads only if used. */
final class Bar {
  private static final int STEPS = 1_000_000;
  private static final int CELLS = 30;
  private static final int COLUMNS = 79;

  private final ProgressBar bar;

  Bar(PrintWriter err, String stage, long elapsedNanos) {
    bar =
        new ProgressBarBuilder()
            .setTaskName(stage)
            .setInitialMax(STEPS)
            .startsFrom(0, Duration.ofNanos(elapsedNanos))
            .setUpdateIntervalMillis(200)
            .continuousUpdate()
            .setRenderer((state, columns) -> line(state))
            .setConsumer(new Line(err))
            .build();
  }

  void show(double share) {
    bar.stepTo((long) (share * STEPS));
  }

  void close() {
    bar.close();
  }

  private static String line(ProgressState state) {
    return line(state.getTaskName(), state.getNormalizedProgress(), state.getTotalElapsed());
  }

  static String line(String stage, double share, Duration elapsed) {
    int full = (int) (share * CELLS);
    String left =
        share > 0
            ? ", " + clock(Math.round(elapsed.toMillis() / 1e3 * (1 - share) / share)) + " left"
            : "";
    return stage
        + " ["
        + "#".repeat(full)
        + "-".repeat(CELLS - full)
        + "] "
        + (int) (100 * share)
        + "%  "
        + clock(elapsed.toSeconds())
        + left;
  }

  private static String clock(long seconds) {
    return seconds < 3600
        ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
        : String.format(
            Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  /** Redraws with a carriage return alone, which every terminal knows and needs no native code. */
  private static final class Line implements ProgressBarConsumer {
    private final PrintWriter err;
    private int shown;
    private boolean closed;

    Line(PrintWriter err) {
      this.err = err;
    }

    @Override
    public int getMaxRenderedLength() {
      return COLUMNS;
    }

    @Override
    public synchronized void accept(String text) {
      if (!closed) {
        err.print("\r" + text + " ".repeat(Math.max(0, shown - text.length())) + "\r");
        err.flush();
        shown = text.length();
      }
    }

    @Override
    public synchronized void close() {
      accept("");
      closed = true;
    }
  }
}
