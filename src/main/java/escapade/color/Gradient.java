package escapade.color;

import java.util.List;

/** Evenly spaced stops that run round in a cycle, blended in Oklab. */
record Gradient(List<Oklab> stops) implements Palette {
  @Override
  public double[] linearAt(double position) {
    double place = position * stops.size();
    int stop = (int) place;
    return stops
        .get(stop % stops.size())
        .blend(stops.get((stop + 1) % stops.size()), place - stop)
        .linear();
  }

  @Override
  public boolean isCyclic() {
    return true;
  }
}
