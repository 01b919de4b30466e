package escapade.viewer;

import static org.lwjgl.glfw.GLFW.glfwSetFramebufferSizeCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowRefreshCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowTitle;
import static org.lwjgl.glfw.GLFW.glfwShowWindow;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwWaitEvents;
import static org.lwjgl.glfw.GLFW.glfwWaitEventsTimeout;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import escapade.render.Renderer;
import escapade.scene.BadInputException;
import escapade.scene.Scene;
import escapade.scene.Size;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11C;

/** The window's loop. It takes input and draws what there is; another thread computes. */
public final class Explorer {
  /** Paces drawing where swapping buffers does not wait for the display. */
  private static final long DRAW_EVERY_NANOS = 8_000_000;

  private static final long RETITLE_EVERY_NANOS = 200_000_000;

  private final Window window;
  private final boolean bare;
  private final Consumer<String> notices;
  private final Navigator navigator;
  private final GlThread gl = new GlThread();
  private final GlScreen screen;
  private final Requests requests = new Requests();
  private @Nullable Camera requested;
  private @Nullable Camera drawn;
  private @Nullable Status untitled;
  private @Nullable Status titled;
  private @Nullable BadInputException fatal;
  private boolean hasPixels = true;
  private boolean toldOfRefusal;
  private long drawnAt = System.nanoTime() - DRAW_EVERY_NANOS;
  private long titledAt = System.nanoTime() - RETITLE_EVERY_NANOS;
  private long drawNanos;

  private Explorer(Window window, Scene scene, boolean bare, Consumer<String> notices) {
    this.window = window;
    this.bare = bare;
    this.notices = notices;
    navigator = new Navigator(scene);
    screen = new GlScreen(gl, navigator::camera);
  }

  /**
   * Shows {@code scene} in a window of its size until the user closes it. Call it on the main
   * thread.
   *
   * @param bare whether to show the picture alone
   */
  public static void run(Scene scene, String device, boolean bare, Consumer<String> notices) {
    // Resources close in reverse, so OpenCL lets go before its GL context is destroyed.
    try (Window window = Window.open(scene.size());
        Renderer renderer =
            Renderer.open(device, WindowSystem.contextOf(window.handle()), notices)) {
      new Explorer(window, scene, bare, notices).run(renderer);
    }
  }

  private void run(Renderer renderer) {
    long handle = window.handle();
    glfwShowWindow(handle);
    resized(window.pixels());
    new Controls(window, navigator).attach();
    glfwSetFramebufferSizeCallback(
        handle, (w, width, height) -> resized(window.sizeOf(width, height)));
    // Windows and macOS keep the loop waiting for as long as an edge is dragged.
    glfwSetWindowRefreshCallback(
        handle,
        w -> {
          drawn = null;
          update();
        });

    CompletableFuture<Boolean> computing = startComputing(renderer);
    try {
      while (!glfwWindowShouldClose(handle) && !computing.isDone() && fatal == null) {
        awaitEvents();
        update();
      }
    } finally {
      requests.close();
      while (!computing.isDone()) {
        gl.runWaiting();
        glfwWaitEventsTimeout(0.01);
      }
    }
    GlThread.await(computing);
    if (fatal != null) {
      throw fatal;
    }
  }

  private CompletableFuture<Boolean> startComputing(Renderer renderer) {
    Scheduler scheduler = new Scheduler(renderer, screen, requests, new Reports());
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    Runnable work =
        () -> {
          try {
            scheduler.run();
            ended.complete(true);
          } catch (InterruptedException | RuntimeException | Error e) {
            // Through the queue, which wakes the loop.
            gl.execute(() -> ended.completeExceptionally(e));
          }
        };
    new Thread(work, "escapade-compute").start();
    return ended;
  }

  private void resized(@Nullable Size size) {
    hasPixels = size != null;
    if (size != null) {
      navigator.resize(size);
    }
  }

  private void update() {
    gl.runWaiting();
    if (!navigator.camera().equals(requested)) {
      requested = navigator.camera();
      requests.put(navigator.request());
      Status last = untitled == null ? titled : untitled;
      untitled = last == null ? null : last.restarted();
    }
    long now = System.nanoTime();
    if (needsDrawing() && now - drawnAt >= DRAW_EVERY_NANOS) {
      drawnAt = now;
      drawn = navigator.camera();
      screen.draw();
      GL11C.glFinish();
      drawNanos = System.nanoTime() - now;
      glfwSwapBuffers(window.handle());
    }
    if (untitled != null && now - titledAt >= RETITLE_EVERY_NANOS) {
      glfwSetWindowTitle(window.handle(), Window.TITLE + " | " + untitled.describe(drawNanos));
      titledAt = now;
      titled = untitled;
      untitled = null;
    }
  }

  private boolean needsDrawing() {
    return hasPixels && (screen.hasChanged() || !navigator.camera().equals(drawn));
  }

  /** With nothing left to show, sleeps until the user or the compute thread does something. */
  private void awaitEvents() {
    if (needsDrawing() || untitled != null) {
      long due = needsDrawing() ? drawnAt + DRAW_EVERY_NANOS : titledAt + RETITLE_EVERY_NANOS;
      glfwWaitEventsTimeout(Math.max(1e-4, (due - System.nanoTime()) / 1e9));
    } else {
      glfwWaitEvents();
    }
  }

  /** Carries the scheduler's reports over to the window's thread. */
  private final class Reports implements Scheduler.Listener {
    @Override
    public void accepted(Scene scene) {
      gl.execute(() -> navigator.accepted(scene.view()));
    }

    @Override
    public void refused(Scene scene, BadInputException reason) {
      gl.execute(
          () -> {
            if (!navigator.retreatFrom(scene.view())) {
              fatal = reason;
            } else if (!toldOfRefusal) {
              toldOfRefusal = true;
              notices.accept("The zoom stops here: " + reason.getMessage());
            }
          });
    }

    @Override
    public void progressed(Status status) {
      if (!bare) {
        gl.execute(() -> untitled = status);
      }
    }

    @Override
    public void notice(String line) {
      notices.accept(line);
    }
  }
}
