package escapade.viewer;

import static org.lwjgl.opengl.GL11C.glFinish;

import escapade.backend.Backend;
import escapade.backend.SharedTexture;
import escapade.backend.Tile;
import escapade.scene.Size;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The screen's textures. The compute thread calls in, and the GL thread does the work. */
final class GlScreen implements Screen {
  private final GlThread gl;
  private final Supplier<Camera> camera;
  private final Compositor compositor = new Compositor();
  private final Layers<Texture> layers = new Layers<>(Texture::new, Texture::close);
  private @Nullable Texture canvas;
  private boolean changed;

  /** The one field that belongs to the compute thread. */
  private CompletableFuture<?> lastCopy = CompletableFuture.completedFuture(true);

  GlScreen(GlThread gl, Supplier<Camera> camera) {
    this.gl = gl;
    this.camera = camera;
  }

  /** Whether pixels have arrived since the last draw. For the GL thread. */
  boolean hasChanged() {
    return changed;
  }

  /** For the GL thread. */
  void draw() {
    Camera now = camera.get();
    compositor.draw(layers.visible(now), now.size());
    changed = false;
  }

  @Override
  public SharedTexture shareCanvas(Backend backend, Size size) {
    return gl.call(
        () -> {
          if (canvas != null) {
            canvas.close();
          }
          canvas = new Texture(size);
          glFinish();
          // Some drivers look at the texture through the calling thread's GL context.
          return backend.share(canvas.name());
        });
  }

  @Override
  public void awaitCanvas() {
    GlThread.await(lastCopy);
  }

  @Override
  public int[] readCanvas(Size corner) {
    return gl.call(() -> Objects.requireNonNull(canvas).read(corner));
  }

  @Override
  public void showCanvas(Frame frame, List<Tile> tiles) {
    lastCopy =
        CompletableFuture.runAsync(
            () -> {
              Texture target = textureOf(frame);
              tiles.forEach(tile -> target.copy(Objects.requireNonNull(canvas), tile));
              glFinish();
            },
            gl);
  }

  @Override
  public void showPixels(Frame frame, Tile tile, int[] pixels) {
    gl.execute(() -> textureOf(frame).upload(tile, pixels));
  }

  @Override
  public void complete(Frame frame) {
    gl.execute(layers::completeNewest);
  }

  private Texture textureOf(Frame frame) {
    changed = true;
    return layers.pixelsOf(frame, camera.get());
  }
}
