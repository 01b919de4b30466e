package escapade.viewer.compute;

import escapade.backend.DeviceException;
import escapade.backend.Plan;
import escapade.color.ColorTable;
import escapade.deep.OrbitTooLongException;
import escapade.numeric.Monitor;
import escapade.render.Renderer;
import escapade.scene.BadInputException;
import escapade.scene.Coloring;
import escapade.scene.Scene;
import escapade.scene.Size;
import escapade.viewer.Status;
import escapade.viewer.motion.Detail;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The compute thread's work. Each request becomes coarse frames, one at full resolution, and last
 * the very picture that {@code render} makes. A newer request ends the work on an older one.
 */
public final class Scheduler {
  /** A request's first frame may run on for this long, or steady motion would show nothing. */
  private static final long GRACE_NANOS = 80_000_000;

  /** A first frame that takes this long was too large, and a smaller one will come sooner. */
  private static final long OVERDUE_NANOS = 4 * PreviewBudget.TARGET_NANOS;

  /** Each showing costs a draw, which a software GL takes from the computing cores. */
  private static final long SHOW_EVERY_NANOS = 150_000_000;

  /** Planning that takes longer than this is reported. */
  private static final long QUIET_NANOS = 500_000_000;

  /** Hears from the compute thread. */
  public interface Listener {
    default void progressed(Scene asked, Status status) {}

    /** There is a long wait for the next frame. */
    default void preparing(String stage, double share) {}

    default void surveyed(Detail detail) {}

    default void refused(Scene scene, RuntimeException reason) {}

    default void notice(String line) {}
  }

  private final Renderer renderer;
  private final Screen screen;
  private final Requests requests;
  private final Listener listener;
  private final PreviewBudget budget = new PreviewBudget();
  private @Nullable Painter painter;
  private @Nullable Settled settled;
  private @Nullable Colors colors;
  private final Carried carried = new Carried();
  private final Scout scout;
  private long started;
  private long reportAt;

  /** The finished picture's fields, and the scene that was asked for. */
  private record Settled(Scene asked, Pass pass) {}

  private record Colors(Coloring coloring, ColorTable table) {}

  Scheduler(Renderer renderer, Screen screen, Requests requests, Listener listener) {
    this.renderer = renderer;
    this.screen = screen;
    this.requests = requests;
    this.listener = listener;
    scout = new Scout(renderer, carried);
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
        reportAt = started + QUIET_NANOS;
        if (request.purpose() != Request.Purpose.REST || !recolor(request.scene())) {
          refine(request);
        }
        return;
      } catch (CancellationException stale) {
        return;
      } catch (BadInputException | OrbitTooLongException e) {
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
    if (!pass.scene().coloring().sharesFieldWith(scene.coloring())) {
      return false;
    }
    // The renderer still has this view's probe and orbit, so the plan only settles the colours.
    Plan plan = renderer.plan(scene, reporting(requests::isClosed));
    if (painter == null || !painter.backend().equals(renderer.backend())) {
      return false;
    }
    carried.remember(scene, plan.scene());
    pass.rewind();
    show(pass, new Frame(screen.nextFrameNumber(), plan.scene(), scene), true);
    return true;
  }

  private void refine(Request request) {
    dropSettled();
    Scene scene = request.scene();
    List<Size> sizes = budget.sizes(scene.size());
    BooleanSupplier left =
        () -> requests.isClosed() || (since(started) > GRACE_NANOS && requests.hasLeft(request));
    firstFrame(request, sizes.get(0), left);
    if (request.purpose() == Request.Purpose.AUTOPILOT) {
      scout.look(scene, reporting(left)).ifPresent(listener::surveyed);
    }
    if (request.purpose() != Request.Purpose.REST || requests.superseded()) {
      scout.probe(scene, reporting(left));
      return;
    }
    Monitor monitor = reporting(requests::superseded);
    Plan full = renderer.plan(scene, monitor);
    carried.remember(scene, full.scene());
    List<Size> finer = new ArrayList<>(sizes.subList(1, sizes.size()));
    if (scene.samples() > 1 && !sizes.contains(scene.size())) {
      finer.add(scene.size());
    }
    for (Size size : finer) {
      Plan plan = renderer.draft(full.scene().withSamples(1).withSize(size), monitor);
      compute(plan, request, false, requests::superseded).close();
    }
    Pass pass = compute(full, request, true, requests::superseded);
    if (pass.keepsFields()) {
      settled = new Settled(scene, pass);
    }
  }

  private void firstFrame(Request request, Size size, BooleanSupplier left) {
    Scene scene = request.scene();
    Scene borrowed = carried.into(scene);
    Plan plan = renderer.draft(borrowed.withSamples(1).withSize(size), reporting(left));
    if (borrowed.equals(scene)) {
      carried.remember(scene, plan.scene());
    }
    painter(plan);
    long start = System.nanoTime();
    BooleanSupplier overdue =
        () -> since(start) > OVERDUE_NANOS && budget.canShrink() && requests.superseded();
    try {
      compute(plan, request, false, () -> left.getAsBoolean() || overdue.getAsBoolean()).close();
    } finally {
      budget.measured(size, since(start));
    }
  }

  /** Computes and shows a whole frame. The caller closes the result. */
  private Pass compute(Plan plan, Request request, boolean last, BooleanSupplier stale) {
    Pass pass = new Pass(plan, request, painter(plan));
    Frame frame = new Frame(screen.nextFrameNumber(), plan.scene(), request.scene());
    try {
      long shownAt = System.nanoTime();
      while (!pass.isFinished()) {
        dropIf(stale);
        if (request.purpose() != Request.Purpose.REST) {
          screen.giveWay();
        }
        pass.advance();
        if (pass.isFinished() || since(shownAt) > SHOW_EVERY_NANOS) {
          show(pass, frame, last);
          shownAt = System.nanoTime();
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
    carried.showing(frame.scene());
    if (pass.isFinished()) {
      screen.complete(frame);
    }
    reportAt = System.nanoTime() + QUIET_NANOS;
    listener.progressed(
        frame.asked(),
        new Status(
            frame.scene(),
            renderer.backend().name(),
            painter != null && painter.isSharing(),
            since(started),
            last && pass.isFinished()));
  }

  /** The painter for the renderer's present backend. */
  private Painter painter(Plan plan) {
    if (painter != null && painter.backend().equals(renderer.backend())) {
      return painter;
    }
    release();
    Scene test = Painter.TEST_PATTERN.withPrecision(plan.scene().precision());
    Plan pattern = renderer.plan(test, Monitor.NONE);
    Painter fresh = new Painter(renderer.backend(), screen, listener::notice);
    painter = fresh;
    if (fresh.backend().sharesTextures()) {
      fresh.trySharing(pattern);
    }
    return fresh;
  }

  private Monitor reporting(BooleanSupplier stale) {
    return (stage, share) -> {
      dropIf(stale);
      if (since(reportAt) > 0) {
        reportAt = System.nanoTime() + SHOW_EVERY_NANOS;
        listener.preparing(stage, share);
      }
    };
  }

  private static void dropIf(BooleanSupplier stale) {
    if (stale.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  private static long since(long nanoTime) {
    return System.nanoTime() - nanoTime;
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
