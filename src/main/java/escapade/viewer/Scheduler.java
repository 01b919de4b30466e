package escapade.viewer;

import escapade.backend.DeviceException;
import escapade.backend.Plan;
import escapade.color.ColorTable;
import escapade.render.Renderer;
import escapade.scene.BadInputException;
import escapade.scene.Coloring;
import escapade.scene.Scene;
import escapade.scene.Size;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The compute thread's work. Each request becomes coarse frames, one at full resolution, and last
 * the very picture that {@code render} makes. A newer request ends the work on an older one.
 */
final class Scheduler {
  /** A request's first frame may run on for this long, or steady motion would show nothing. */
  private static final long GRACE_NANOS = 80_000_000;

  /** Within the grace, so that even a first frame that is cut short shows something. */
  private static final long FIRST_SHOW_NANOS = 60_000_000;

  /** Each showing costs a draw, which a software GL takes from the computing cores. */
  private static final long SHOW_EVERY_NANOS = 150_000_000;

  /** Hears from the compute thread. */
  interface Listener {
    /** The renderer can draw this scene. */
    void accepted(Scene scene);

    void refused(Scene scene, BadInputException reason);

    void progressed(Status status);

    void notice(String line);
  }

  private final Renderer renderer;
  private final Screen screen;
  private final Requests requests;
  private final Listener listener;
  private final PreviewBudget budget = new PreviewBudget();
  private @Nullable Painter painter;
  private @Nullable Settled settled;
  private @Nullable Colors colors;
  private long lastLimit = Scene.AUTO_ITERATIONS;
  private long frames;
  private long started;
  private long graceEnds;

  /** The finished picture's fields, and the scene that was asked for. */
  private record Settled(Scene asked, Pass pass) {}

  private record Colors(Coloring coloring, ColorTable table) {}

  Scheduler(Renderer renderer, Screen screen, Requests requests, Listener listener) {
    this.renderer = renderer;
    this.screen = screen;
    this.requests = requests;
    this.listener = listener;
  }

  /** Serves requests until they are closed, and then releases its fields and textures. */
  void run() throws InterruptedException {
    try {
      for (Request request = requests.take(); request != null; request = requests.take()) {
        serve(request);
      }
    } finally {
      release();
    }
  }

  private void serve(Request request) {
    while (true) {
      try {
        started = System.nanoTime();
        graceEnds = started + GRACE_NANOS;
        if (!recolor(request.scene())) {
          refine(request);
        }
        return;
      } catch (CancellationException stale) {
        return;
      } catch (BadInputException e) {
        listener.refused(request.scene(), e);
        return;
      } catch (DeviceException e) {
        release();
        renderer.fallBack(e);
      }
    }
  }

  private boolean recolor(Scene scene) {
    if (settled == null || !settled.asked().withColoring(scene.coloring()).equals(scene)) {
      return false;
    }
    Pass pass = settled.pass();
    pass.rewind();
    show(pass, new Frame(++frames, pass.scene().withColoring(scene.coloring())), true);
    return true;
  }

  private void refine(Request request) {
    dropSettled();
    Scene scene = request.scene();
    // Finding a limit costs a probe, so frames in motion borrow the last one.
    boolean borrows =
        scene.iterations() == Scene.AUTO_ITERATIONS && lastLimit != Scene.AUTO_ITERATIONS;
    Plan full = plan(borrows ? scene.withIterations(lastLimit) : scene);
    listener.accepted(scene);

    Scene draft = scene.withIterations(full.scene().iterations()).withSamples(1);
    List<Size> sizes = budget.sizes(scene.size());
    firstFrame(plan(draft.withSize(sizes.get(0))), request);
    if (borrows) {
      full = plan(scene);
    }
    lastLimit = full.scene().iterations();
    draft = draft.withIterations(lastLimit);
    for (Size size : sizes.subList(1, sizes.size())) {
      compute(plan(draft.withSize(size)), request, false).close();
    }
    if (scene.samples() > 1 && !sizes.contains(scene.size())) {
      compute(plan(draft), request, false).close();
    }
    Pass pass = compute(full, request, true);
    if (pass.keepsFields()) {
      settled = new Settled(scene, pass);
    }
  }

  private void firstFrame(Plan plan, Request request) {
    long start = System.nanoTime();
    graceEnds = start + GRACE_NANOS;
    try {
      compute(plan, request, false).close();
    } finally {
      graceEnds = start;
      budget.measured(plan.scene().size(), System.nanoTime() - start);
    }
    dropIfStale();
  }

  /** Computes and shows a whole frame. The caller closes the result. */
  private Pass compute(Plan plan, Request request, boolean last) {
    Pass pass = new Pass(plan, request, painter(plan));
    Frame frame = new Frame(++frames, plan.scene());
    try {
      long showAt = System.nanoTime() + FIRST_SHOW_NANOS;
      while (!pass.isFinished()) {
        dropIfStale();
        pass.advance();
        if (pass.isFinished() || System.nanoTime() - showAt > 0) {
          show(pass, frame, last);
          showAt = System.nanoTime() + SHOW_EVERY_NANOS;
        }
      }
      return pass;
    } catch (RuntimeException e) {
      pass.close();
      throw e;
    }
  }

  private void show(Pass pass, Frame frame, boolean last) {
    Coloring coloring = frame.scene().coloring();
    if (colors == null || !colors.coloring().equals(coloring)) {
      colors = new Colors(coloring, ColorTable.of(coloring));
    }
    pass.show(frame, colors.table());
    if (pass.isFinished()) {
      screen.complete(frame);
    }
    listener.progressed(
        new Status(
            frame.scene(),
            renderer.backend().name(),
            painter != null && painter.isSharing(),
            System.nanoTime() - started,
            last && pass.isFinished()));
  }

  /** The painter for the renderer's present backend. */
  private Painter painter(Plan plan) {
    if (painter != null && painter.backend().equals(renderer.backend())) {
      return painter;
    }
    release();
    Plan pattern = plan(Painter.TEST_PATTERN.withPrecision(plan.scene().precision()));
    Painter fresh = new Painter(renderer.backend(), screen, listener::notice);
    painter = fresh;
    if (fresh.backend().sharesTextures()) {
      fresh.trySharing(pattern);
    }
    return fresh;
  }

  private Plan plan(Scene scene) {
    return renderer.plan(scene, (stage, share) -> dropIfStale());
  }

  private void dropIfStale() {
    if (requests.isClosed() || (requests.superseded() && System.nanoTime() - graceEnds > 0)) {
      throw new CancellationException();
    }
  }

  private void dropSettled() {
    if (settled != null) {
      settled.pass().close();
      settled = null;
    }
  }

  private void release() {
    dropSettled();
    if (painter != null) {
      painter.close();
      painter = null;
    }
  }
}
