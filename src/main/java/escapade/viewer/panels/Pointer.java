package escapade.viewer.panels;

import org.jspecify.annotations.Nullable;

/** The mouse, in points. {@code pressed} and {@code scrolled} last for one pass of the layout. */
final class Pointer {
  float x = -1;
  float y = -1;
  boolean down;
  boolean pressed;
  float scrolled;

  /** The slider that is being dragged. */
  @Nullable String held;
}
