package escapade.render;

import escapade.backend.Backend;
import escapade.backend.DeviceException;
import escapade.backend.Field;
import escapade.backend.GlContext;
import escapade.backend.Plan;
import escapade.backend.Samples;
import escapade.backend.Tile;
import escapade.color.ColorTable;
import escapade.numeric.Monitor;
import escapade.scene.BadInputException;
import escapade.scene.Coloring;
import escapade.scene.Precision;
import escapade.scene.Scene;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Scene to plan to pixels, on the device that was asked for. Under {@code auto} a device that fails
 * hands its work to the next, with one notice. It belongs to one thread at a time.
 */
public final class Renderer implements AutoCloseable {
  private static final String STAGE = "Rendering";

  private final DeviceChain chain;
  private final Set<Precision> checked = EnumSet.noneOf(Precision.class);
  private Coloring coloring = Coloring.DEFAULT;
  private @Nullable ColorTable colors;
  private @Nullable Scene surveyed;
  private long surveyedLimit;
  private int[] tilePixels = new int[0];

  private Renderer(DeviceChain chain) {
    this.chain = chain;
  }

  /** {@code device} is what {@code --device} takes. */
  public static Renderer open(String device, Consumer<String> notices) {
    return new Renderer(new DeviceChain(device, null, notices));
  }

  /** For a window: prefers the device that drives {@code gl}, and shares with it where it can. */
  public static Renderer open(String device, GlContext gl, Consumer<String> notices) {
    return new Renderer(new DeviceChain(device, gl, notices));
  }

  /** On this backend alone, which it closes in the end. */
  public static Renderer on(Backend backend) {
    return new Renderer(new DeviceChain(backend));
  }

  /** The backend in use. Any other call may replace it. */
  public Backend backend() {
    return chain.current();
  }

  /** Moves to the next device under {@code auto}, else throws. Plans stay valid. */
  public void fallBack(DeviceException failure) {
    chain.fallBack(failure);
    Set<Precision> inUse = EnumSet.copyOf(checked);
    checked.clear();
    inUse.forEach(this::prepareFor);
  }

  /** Settles what the scene leaves to the renderer, and makes what backends need. */
  public Plan plan(Scene scene, Monitor monitor) {
    Scene settled = scene;
    while (settled.precision() == Precision.AUTO) {
      Precision choice = precisionFor(scene);
      prepareFor(choice);
      // A device that failed its check must not decide the precision for the next.
      settled = scene.withPrecision(choice == precisionFor(scene) ? choice : Precision.AUTO);
    }
    prepareFor(settled.precision());
    if (settled.iterations() == Scene.AUTO_ITERATIONS) {
      settled = settled.withIterations(limitFor(Survey.probeOf(settled), monitor));
    }
    return Planner.plan(settled);
  }

  private long limitFor(Scene probe, Monitor monitor) {
    if (!probe.equals(surveyed)) {
      Monitor probing = (stage, share) -> monitor.report("Choosing the limit", share);
      surveyedLimit =
          Survey.limit(probe, each -> sample(Planner.plan(each), Tile.of(each.size()), probing));
      surveyed = probe;
    }
    return surveyedLimit;
  }

  private Precision precisionFor(Scene scene) {
    boolean shallow = scene.julia() == null && Planner.spacing(scene) >= 0x1p-10;
    return shallow && !backend().supports(Precision.DOUBLE) ? Precision.SINGLE : Precision.DOUBLE;
  }

  /** Ends on a backend that has the precision and, under {@code auto}, computes rightly in it. */
  private void prepareFor(Precision precision) {
    while (!checked.contains(precision)) {
      if (!backend().supports(precision) && !chain.canFallBack()) {
        throw new BadInputException(
            backend().name()
                + " has no "
                + precision
                + " precision; use --precision single or another --device");
      }
      try {
        if (!backend().supports(precision)) {
          throw new DeviceException("it has no " + precision + " precision");
        }
        if (chain.canFallBack()) {
          SelfCheck.run(backend(), precision);
        }
        checked.add(precision);
      } catch (DeviceException e) {
        fallBack(e);
      }
    }
  }

  /** Renders a region of any size into {@code pixels}, in the form of {@link Field#paint}. */
  public void paint(Plan plan, Tile region, int[] pixels, Monitor monitor) {
    ColorTable table = colorsOf(plan.scene().coloring());
    compute(
        plan,
        region,
        monitor,
        field -> {
          Tile tile = field.tile();
          if (tilePixels.length < tile.pixels()) {
            tilePixels = new int[tile.pixels()];
          }
          field.paint(table, tilePixels);
          for (int row = 0; row < tile.height(); row++) {
            int to = (tile.y() - region.y() + row) * region.width() + tile.x() - region.x();
            System.arraycopy(tilePixels, row * tile.width(), pixels, to, tile.width());
          }
        });
  }

  /** Computes the samples of a region of any size. */
  public Samples sample(Plan plan, Tile region, Monitor monitor) {
    int n = plan.scene().samples();
    Samples samples = new Samples(region.width() * n, region.height() * n);
    compute(
        plan,
        region,
        monitor,
        field ->
            samples.place(
                field.read(),
                (field.tile().x() - region.x()) * n,
                (field.tile().y() - region.y()) * n));
    return samples;
  }

  private void compute(Plan plan, Tile region, Monitor monitor, Consumer<Field> use) {
    prepareFor(plan.scene().precision());
    double done = 0;
    for (Tile tile : Tiling.split(region, plan.scene().samples(), Tile.MAX_SAMPLES)) {
      double before = done;
      computeTile(
          plan,
          tile,
          (stage, share) ->
              monitor.report(stage, (before + share * tile.pixels()) / region.pixels()),
          use);
      done += tile.pixels();
    }
  }

  private void computeTile(Plan plan, Tile tile, Monitor monitor, Consumer<Field> use) {
    while (true) {
      try (Field field = backend().start(plan, tile)) {
        while (!field.advance()) {
          monitor.report(STAGE, field.progress());
        }
        use.accept(field);
        monitor.report(STAGE, 1);
        return;
      } catch (DeviceException e) {
        fallBack(e);
      }
    }
  }

  private ColorTable colorsOf(Coloring wanted) {
    if (colors == null || !coloring.equals(wanted)) {
      colors = ColorTable.of(wanted);
      coloring = wanted;
    }
    return colors;
  }

  @Override
  public void close() {
    chain.close();
  }
}
