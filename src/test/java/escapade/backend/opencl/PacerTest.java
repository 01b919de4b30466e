package escapade.backend.opencl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PacerTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.005, 1, 3000})
  void launchesSettleNearTheTargetAndEasyOnesDoNotMislead(double stepsANanosecond) {
    Pacer pacer = new Pacer(30, 0.2);
    for (int i = 0; i < 20; i++) {
      long steps = pacer.budget();
      pacer.record(steps, steps, 50_000 + (long) (steps / stepsANanosecond));
    }
    assertEquals(30e6, pacer.budget() / stepsANanosecond, 15e6);
    for (int i = 0; i < 1000; i++) {
      pacer.record(pacer.budget(), 0, 50_000);
    }
    assertTrue(pacer.budget() / stepsANanosecond < 150e6);
  }
}
