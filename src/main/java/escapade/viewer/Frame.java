package escapade.viewer;

import escapade.scene.Scene;

/**
 * One picture of one scene, which reaches the screen tile by tile.
 *
 * @param number later frames have higher numbers
 */
record Frame(long number, Scene scene) {
  Camera camera() {
    return Camera.of(scene);
  }
}
