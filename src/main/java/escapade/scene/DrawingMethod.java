package escapade.scene;

/** How a still picture is drawn. */
public enum DrawingMethod {
  /** Each pixel is iterated until it escapes. */
  ESCAPE,
  /** The Julia set alone, from the pruned tree of preimages. */
  INVERSE,
  /** The Julia set alone, from a random walk through preimages. */
  INVERSE_PLAIN
}
