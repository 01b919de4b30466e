package escapade.numeric;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** a * b + c, rounded once, at a fair speed on every processor. */
public final class Fma {
  /** Without the instruction, Math.fma computes in BigDecimal, thousands of times slower. */
  public static final boolean IN_HARDWARE = jvmUsesFma();

  private Fma() {}

  public static double of(double a, double b, double c) {
    return IN_HARDWARE ? Math.fma(a, b, c) : SoftFma.of(a, b, c);
  }

  public static float of(float a, float b, float c) {
    return IN_HARDWARE ? Math.fma(a, b, c) : SoftFma.of(a, b, c);
  }

  private static boolean jvmUsesFma() {
    try {
      var jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm != null && Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue());
    } catch (IllegalArgumentException | LinkageError notHotSpot) {
      return false;
    }
  }
}
