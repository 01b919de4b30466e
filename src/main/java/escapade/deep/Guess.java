package escapade.deep;

import escapade.numeric.Fixed;

/** The orbit of {@code probe} suggests a nucleus of this period at {@code target}. */
record Guess(long period, Fixed probe, Fixed target, double log2Distance) {
  static Guess of(Fixed probe, SlopedOrbit orbit) {
    Fixed target = probe.minus(Fixed.of(orbit.correction(), probe.places()));
    return new Guess(orbit.steps(), probe, target, orbit.log2Distance());
  }

  boolean leadsTo(Nucleus known) {
    return period % known.period() == 0
        && known.c().minus(target).toWide().roughLog2() < log2Distance - 2;
  }
}
