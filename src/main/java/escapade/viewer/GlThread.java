package escapade.viewer;

import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.lwjgl.glfw.GLFW;

/** Lets the compute thread have things done, in order, on the thread that owns the window. */
final class GlThread implements Executor {
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();

  @Override
  public void execute(Runnable task) {
    tasks.add(task);
    GLFW.glfwPostEmptyEvent();
  }

  /** Waits for the task's result, and throws what it throws. */
  <T> T call(Supplier<T> task) {
    return await(CompletableFuture.supplyAsync(task, this));
  }

  /** Called by the window's thread. */
  void runWaiting() {
    for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
      task.run();
    }
  }

  static <T> T await(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
