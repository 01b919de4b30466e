package escapade.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

/** How a child process ended, and what it wrote. */
public record Outcome(int status, String out, String err) {
  /** Asserts the exit status, showing all output if it differs. */
  public Outcome expect(int expected) {
    assertEquals(expected, status, () -> "exit status; the output was:\n" + out + err);
    return this;
  }

  /** The lines of standard error, less the stand-in layer's own. */
  public List<String> notices() {
    return err.lines().filter(line -> !line.startsWith(StandIn.PREFIX)).toList();
  }
}
