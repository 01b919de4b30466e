package escapade.viewer;

import java.nio.file.Path;
import java.util.List;

/**
 * What is drawn over the picture. It hears each GLFW event first, and returns whether it has taken
 * it. Positions are in framebuffer pixels. All calls come on the window's thread.
 */
public interface Overlay extends AutoCloseable {
  boolean key(int key, int scancode, int action, int mods);

  void character(int codePoint);

  /** Returns whether the pointer is over the overlay. */
  boolean pointer(double x, double y);

  boolean button(int button, int action, int mods);

  boolean scroll(double x, double y);

  void dropped(List<Path> files);

  /** Shows a line for a few seconds. */
  void tell(String message);

  /** Shows what the explorer is busy with, until it is called with an empty stage. */
  void busy(String stage, double share);

  /** The user wants to quit. Returns false to stay, and ask them first. */
  default boolean mayQuit() {
    return true;
  }

  /** Called at every turn of the loop. Returns seconds until it next needs a draw, or infinity. */
  double tick();

  /** Draws into the default framebuffer, after the picture. {@code scale} is the display's. */
  void draw(int width, int height, float scale);

  @Override
  void close();
}
