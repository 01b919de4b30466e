package escapade.color;

/** Colours along a line from 0 to 1. */
public interface Palette {
  /** Red, green and blue in linear light; outside 0 to 1 where sRGB lacks the colour. */
  double[] linearAt(double position);

  /** Whether its end meets its start. */
  boolean isCyclic();
}
