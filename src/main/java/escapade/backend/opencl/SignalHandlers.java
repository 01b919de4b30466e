package escapade.backend.opencl;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Keeps the JVM's signal handlers through the start of a driver. PoCL installs its own, once, and
 * under them {@code 7 / 0} is 7. It has LLVM install its handlers at the same moment, so those do
 * not come back with a later build.
 */
final class SignalHandlers {
  private static final int LAST_SIGNAL = 31;

  /** More than any system's {@code struct sigaction}, whose layout need not be known. */
  private static final int ACTION_BYTES = 512;

  private SignalHandlers() {}

  /** One at a time, or a second caller would save the driver's handlers. */
  static synchronized <T> T keptThrough(Supplier<T> start) {
    if (Platform.isWindows()) {
      return start.get();
    }
    Function sigaction =
        NativeLibrary.getInstance(Platform.C_LIBRARY_NAME).getFunction("sigaction");
    Map<Integer, byte[]> saved = new HashMap<>();
    for (int signal = 1; signal <= LAST_SIGNAL; signal++) {
      byte[] action = new byte[ACTION_BYTES];
      if (sigaction.invokeInt(new Object[] {signal, null, action}) == 0) {
        saved.put(signal, action);
      }
    }
    try {
      return start.get();
    } finally {
      saved.forEach((signal, action) -> sigaction.invokeInt(new Object[] {signal, action, null}));
    }
  }
}
