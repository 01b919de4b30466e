package escapade.render;

import escapade.backend.Backend;
import escapade.backend.DeviceException;
import escapade.backend.Plan;
import escapade.backend.cpu.CpuBackend;
import escapade.numeric.Monitor;
import escapade.scene.Point;
import escapade.scene.Precision;
import escapade.scene.Scene;
import escapade.scene.Size;
import escapade.scene.View;
import java.math.BigDecimal;

/** A parity check small enough for every start, on a view where one wrong bit changes counts. */
final class SelfCheck {
  private static final Scene SCENE =
      Scene.DEFAULT
          .withView(new View(Point.of("-0.7453", "0.1127"), new BigDecimal(400), 20))
          .withSize(new Size(41, 27))
          .withSamples(1)
          .withIterations(300);

  private SelfCheck() {}

  /** Throws DeviceException if the backend fails or differs from the Java path. */
  static void run(Backend backend, Precision precision) {
    Plan plan = Planner.plan(SCENE.withPrecision(precision));
    Parity.Report report = Parity.compare(plan, backend, new CpuBackend(1), Monitor.NONE);
    if (report.differing() > 0) {
      throw new DeviceException(
          "it failed the self-check, with " + report.differing() + " wrong pixels");
    }
  }
}
