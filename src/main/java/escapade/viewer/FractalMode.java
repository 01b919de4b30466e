package escapade.viewer;

import escapade.scene.Formula;
import escapade.scene.Point;
import escapade.scene.Scene;
import escapade.scene.Size;
import escapade.viewer.gl.Compositor;
import escapade.viewer.gl.GlThread;
import escapade.viewer.gl.Outline;
import escapade.viewer.gl.Window;
import escapade.viewer.motion.Camera;
import escapade.viewer.motion.Navigator;
import escapade.viewer.motion.Placement;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The window as a view of the Mandelbrot set or a Julia set. */
final class FractalMode implements Mode {
  private final Window window;
  private final GlThread gl;
  private final Supplier<Overlay> overlay;
  private final Compositor compositor = new Compositor();
  private final Cycling cycling = new Cycling();
  private final Navigator navigator;
  private final Pilot pilot;
  private final Controls controls;
  private final Picture picture;
  private final Reports reports;
  private @Nullable Inset inset;
  private @Nullable Scene drawn;
  private Optional<Placement.Box> drawnBox = Optional.empty();

  FractalMode(Explorer.Host host, Scene scene, String device, Consumer<Action> actions) {
    window = host.window();
    gl = host.gl();
    overlay = host.overlay();
    navigator = new Navigator(scene);
    pilot = new Pilot(navigator, new MinibrotSearch(gl, overlay), line -> overlay.get().tell(line));
    controls = new Controls(window, pilot, actions);
    reports = new Reports(host, navigator, pilot);
    picture = new Picture(window, gl, compositor, device, reports);
  }

  Navigator navigator() {
    return navigator;
  }

  Pilot pilot() {
    return pilot;
  }

  Cycling cycling() {
    return cycling;
  }

  Picture picture() {
    return picture;
  }

  Optional<Status> status() {
    return reports.status();
  }

  boolean isAtRest() {
    return !pilot.isMoving() && reports.hasSettled(navigator.scene());
  }

  /** Stops moving. Returns the Julia constant, or else the point under the pointer. */
  Point leave() {
    controls.letGo();
    pilot.takeOver();
    Point constant = navigator.scene().julia();
    Camera.Position at = pilot.pointer();
    return constant != null ? constant : navigator.camera().pointAt(at.x(), at.y());
  }

  /** Goes to the Julia set of z^2 + c, unless it is there already. */
  void enter(Point c) {
    Scene scene = navigator.scene();
    if (!c.equals(scene.julia()) || !scene.formula().isMandelbrot()) {
      navigator.goTo(navigator.juliaOf(c).withFormula(Formula.MANDELBROT));
    }
  }

  boolean hasInset() {
    return inset != null;
  }

  void switchInset() {
    Inset old = inset;
    inset = old == null ? new Inset(gl, compositor) : null;
    if (old != null) {
      old.close();
    } else if (navigator.scene().julia() != null) {
      overlay.get().tell("The preview shows over the Mandelbrot set; J returns there.");
    }
    drawn = null;
  }

  @Override
  public Listener controls() {
    return controls;
  }

  @Override
  public void resized(Size size) {
    navigator.resize(size);
  }

  @Override
  public boolean update() {
    if (picture.request(pilot.request())) {
      reports.restart();
    }
    boolean insetChanged = false;
    if (inset != null && navigator.scene().julia() == null) {
      Camera.Position at = pilot.pointer();
      insetChanged = inset.follow(navigator.juliaOf(navigator.camera().pointAt(at.x(), at.y())));
    }
    return insetChanged
        || cycling.direction() != 0
        || pilot.isMoving()
        || picture.hasChanged()
        || !shown().equals(drawn)
        || !controls.box().equals(drawnBox);
  }

  @Override
  public void draw() {
    pilot.advance();
    if (cycling.direction() != 0) {
      navigator.change(
          navigator.scene().withColoring(cycling.advance(navigator.scene().coloring())));
    }
    Scene scene = shown();
    drawn = scene;
    drawnBox = controls.box();
    picture.draw(scene);
    if (inset != null && scene.julia() == null) {
      inset.draw(scene.size(), window.scale());
    }
    drawnBox.ifPresent(box -> Outline.draw(box, scene.size(), window.scale()));
  }

  private Scene shown() {
    return navigator.scene().withView(navigator.camera().view());
  }

  @Override
  public void close() {
    pilot.close();
    if (inset != null) {
      inset.close();
    }
    picture.close();
  }
}
