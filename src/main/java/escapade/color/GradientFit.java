package escapade.color;

import escapade.color.Gradient.Stop;
import java.util.ArrayList;
import java.util.List;

/** Approximates a palette by few stops, adding each where the error is greatest. */
final class GradientFit {
  static final int MOST_STOPS = 24;

  private static final int PLACES = 1000;

  /** In Oklab; about half of what an eye can tell. */
  private static final double TOLERANCE = 0.01;

  private GradientFit() {}

  static Gradient of(Palette palette) {
    if (palette instanceof Gradient gradient && gradient.stops().size() <= MOST_STOPS) {
      return gradient;
    }
    List<Stop> candidates = new ArrayList<>();
    for (int place = 0; place <= (palette.isCyclic() ? PLACES - 1 : PLACES); place++) {
      double position = (double) place / PLACES;
      candidates.add(new Stop(position, palette.rgbAt(position)));
    }
    List<Oklab> wanted = candidates.stream().map(stop -> Oklab.of(stop.rgb())).toList();
    List<Stop> stops = new ArrayList<>();
    stops.add(candidates.get(0));
    stops.add(candidates.get(palette.isCyclic() ? PLACES / 2 : PLACES));
    while (true) {
      Gradient fit = new Gradient(stops, palette.isCyclic());
      Stop worst = null;
      double worstError = TOLERANCE;
      for (int i = 0; i < candidates.size(); i++) {
        double error = wanted.get(i).distance(Oklab.of(fit.rgbAt(candidates.get(i).position())));
        if (error > worstError) {
          worst = candidates.get(i);
          worstError = error;
        }
      }
      if (worst == null || stops.size() == MOST_STOPS) {
        return fit;
      }
      stops.add(worst);
    }
  }
}
