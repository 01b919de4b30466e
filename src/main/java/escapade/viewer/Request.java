package escapade.viewer;

import escapade.scene.Scene;

/**
 * What the window should come to show.
 *
 * @param scene at the size of the window's framebuffer
 * @param focusX where work starts, as a share of the width from the left
 * @param focusY likewise, of the height from the top
 */
record Request(Scene scene, double focusX, double focusY) {}
