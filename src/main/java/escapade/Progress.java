package escapade;

/** Hears how a render is going, several times a second, and may cancel it. */
@FunctionalInterface
public interface Progress {
  /** Ignores every report, and never cancels. */
  Progress NONE = (stage, share) -> true;

  /**
   * Takes one report. It should return quickly.
   *
   * @param stage a label to show, such as "Rendering"; the labels may change between releases
   * @param share how much of that stage is done, from 0 to 1
   * @return false to end the render with a {@link java.util.concurrent.CancellationException}
   */
  boolean proceed(String stage, double share);
}
