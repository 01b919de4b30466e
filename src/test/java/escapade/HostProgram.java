package escapade;

import com.sun.jna.NativeLibrary;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Uses the library on OpenCL, and then what the JVM does through signals. */
final class HostProgram {
  private HostProgram() {}

  public static void main(String[] args) {
    List<Long> before = handlers();
    try (Renderer renderer = Renderer.open("opencl")) {
      Scene scene = Scene.defaults().withSize(16, 9).withIterations(50);
      System.out.println("> exact: " + renderer.parity(scene).isExact());
    }
    System.out.println("> same handlers: " + before.equals(handlers()));
    System.out.println("> divisions: " + failures(i -> 7 / i, ArithmeticException.class));
    String[] texts = {null, "text"};
    System.out.println(
        "> nulls: " + failures(i -> texts[Math.min(i, 1)].length(), NullPointerException.class));
  }

  /** Gives {@code step} a zero 20 times, in a loop that is hot by then. */
  private static int failures(IntUnaryOperator step, Class<?> expected) {
    int failures = 0;
    for (int i = 1; i <= 2_000_000; i++) {
      try {
        step.applyAsInt(i % 100_000);
      } catch (RuntimeException e) {
        failures += expected.isInstance(e) ? 1 : 0;
      }
    }
    return failures;
  }

  private static List<Long> handlers() {
    return IntStream.rangeClosed(1, 31).mapToObj(HostProgram::handler).toList();
  }

  private static long handler(int signal) {
    long[] action = new long[64];
    NativeLibrary.getInstance("c")
        .getFunction("sigaction")
        .invokeInt(new Object[] {signal, null, action});
    return action[0];
  }
}
