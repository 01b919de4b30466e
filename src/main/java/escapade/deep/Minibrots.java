package escapade.deep;

import escapade.numeric.Fixed;
import escapade.numeric.Monitor;
import escapade.numeric.Wide;
import escapade.scene.View;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the minibrot of lowest period in a view of the Mandelbrot set. It passes over discs, and
 * over a minibrot so large that the view already frames it, so each search leads deeper.
 */
public final class Minibrots {
  /** Probes along each side of the view. The finer grid is for when the coarse one finds none. */
  private static final List<Integer> GRIDS = List.of(3, 7);

  private static final int GUESSES_PER_PROBE = 8;

  /** A minibrot is framed already if its size is over 2^-3 of half the view's height. */
  private static final int FRAMED_LOG2 = -3;

  /** The orbit of {@code probe} suggests a nucleus of this period at {@code target}. */
  private record Guess(long period, Fixed probe, Fixed target, double log2Distance) {
    boolean leadsTo(Nucleus known) {
      return period % known.period() == 0
          && known.c().minus(target).toWide().roughLog2() < log2Distance - 2;
    }
  }

  private Minibrots() {}

  /** Searches a 16:9 picture of the view for periods up to {@code limit}. */
  public static Optional<Minibrot> find(View view, long limit, Monitor monitor) {
    return find(view, 16.0 / 9, limit, monitor);
  }

  /** {@code aspect} is the picture's width over its height. */
  public static Optional<Minibrot> find(View view, double aspect, long limit, Monitor monitor) {
    Region region = Region.of(view, aspect);
    List<Nucleus> passedOver = new ArrayList<>();
    for (int grid : GRIDS) {
      for (Guess guess : guesses(region, grid, limit, monitor)) {
        if (passedOver.stream().anyMatch(guess::leadsTo)) {
          continue;
        }
        Optional<Nucleus> found = Nucleus.near(guess.probe(), guess.period(), region, monitor);
        if (found.isPresent() && isWanted(found.get(), region)) {
          return found.map(nucleus -> Minibrot.of(nucleus.period(), nucleus.c(), nucleus.scale()));
        }
        found.ifPresent(passedOver::add);
      }
    }
    return Optional.empty();
  }

  private static boolean isWanted(Nucleus nucleus, Region region) {
    return nucleus.cardioid()
        && region.holds(nucleus.c(), 1)
        && nucleus.scale().roughLog2() < region.unit().roughLog2() + FRAMED_LOG2;
  }

  private static List<Guess> guesses(Region region, int grid, long limit, Monitor monitor) {
    List<Guess> guesses = new ArrayList<>();
    int probes = grid * grid;
    for (int k = 0; k < probes; k++) {
      int column = k % grid;
      int row = k / grid;
      int done = k;
      Fixed probe = region.at((2.0 * column + 1) / grid - 1, 1 - (2.0 * row + 1) / grid);
      Monitor part = (stage, share) -> monitor.report(stage, (done + share) / probes);
      guesses.addAll(guessesFrom(probe, region, limit, part));
    }
    guesses.sort(Comparator.comparingLong(Guess::period).thenComparingDouble(Guess::log2Distance));
    return guesses;
  }

  /** The first steps at which the image of the view, to first order, covers 0. */
  private static List<Guess> guessesFrom(Fixed probe, Region region, long limit, Monitor monitor) {
    List<Guess> guesses = new ArrayList<>();
    double reach = region.log2Radius();
    SlopedOrbit orbit = new SlopedOrbit(probe, false);
    while (orbit.steps() <= limit
        && guesses.size() < GUESSES_PER_PROBE
        && !orbit.hasEscaped()
        && !orbit.isAttracted()) {
      if (orbit.isAtMilestone()) {
        monitor.report("Looking for periods", (double) orbit.steps() / (double) limit);
      }
      if (orbit.log2Distance() < reach) {
        Wide correction = orbit.correction();
        Fixed target = probe.minus(Fixed.of(correction, probe.places()));
        if (region.holds(target, 1.25)) {
          guesses.add(new Guess(orbit.steps(), probe, target, orbit.log2Distance()));
        }
      }
      orbit.step();
    }
    return guesses;
  }
}
