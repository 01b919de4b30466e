package escapade.cli;

import escapade.backend.Plan;
import escapade.format.FileFaults;
import escapade.format.NpyField;
import escapade.format.OutputFile;
import escapade.format.OutputKind;
import escapade.format.SceneFiles;
import escapade.offline.PictureFile;
import escapade.offline.Poster;
import escapade.orbit.InversePicture;
import escapade.render.Renderer;
import escapade.scene.BadInputException;
import escapade.scene.DrawingMethod;
import escapade.scene.Names;
import escapade.scene.Scene;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code escapade render}. All input is checked before a device is started. */
@Command(name = "render", description = "Draws a scene into a file.")
final class RenderCommand implements Callable<Integer> {
  @Mixin private SceneOptions sceneOptions = new SceneOptions();
  @Mixin private DeviceOption deviceOption = new DeviceOption();
  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = -4,
      description = "A picture (.png, .ppm), an array (.npy) or the scene itself (.toml).")
  private @Nullable Path output;

  @Option(names = "--force", order = -3, description = "Replaces FILE if it exists.")
  private boolean force;

  @Option(
      names = "--field",
      paramLabel = "F",
      order = -2,
      description = "What a .npy holds: count (int64, the default), smooth or distance (float64).")
  private @Nullable String field;

  private interface Job {
    void write(Poster poster) throws IOException;
  }

  @Override
  public Integer call() throws IOException {
    Scene scene = sceneOptions.resolve(Scene.DEFAULT);
    if (output == null) {
      throw new BadInputException(
          "there is no file to write; name one with -o, such as -o picture.png");
    }
    OutputKind kind = OutputKind.of(output, OutputKind.values());
    NpyField npyField = npyField();
    if (field != null && kind != OutputKind.NPY) {
      throw new BadInputException(
          "--field does not apply to "
              + FileFaults.show(output)
              + "; leave it out, or write a .npy file");
    }
    switch (kind) {
      case PNG, TIFF, JPEG, PPM -> {
        try (PictureFile file = PictureFile.create(output, force)) {
          if (scene.method() == DrawingMethod.ESCAPE) {
            render(scene, poster -> poster.writePicture(file));
          } else {
            renderInverse(scene, file);
          }
        }
      }
      case NPY -> {
        SceneOptions.requireEscapeTime(scene, "a .npy file");
        try (OutputFile file = OutputFile.create(output, force)) {
          render(scene.withSamples(1), poster -> poster.writeField(npyField, file));
        }
      }
      case TOML -> SceneFiles.write(scene, output, force);
    }
    return ExitCode.OK;
  }

  private NpyField npyField() {
    return field == null ? NpyField.COUNT : Names.parse(NpyField.class, "field", field);
  }

  private void renderInverse(Scene scene, PictureFile file) throws IOException {
    InversePicture picture = new InversePicture(scene);
    try (Progress progress = new Progress(spec.commandLine().getErr())) {
      progress.notice("Rendering " + scene.size() + " in Java, by inverse iteration");
      file.write(
          scene.size(),
          (band, pixels) -> {
            progress.report("Rendering", (double) band.y() / scene.size().height());
            picture.paint(band, pixels);
          },
          scene);
      progress.report("Rendering", 1);
    }
  }

  private void render(Scene scene, Job job) throws IOException {
    try (Progress progress = new Progress(spec.commandLine().getErr());
        Renderer renderer = Renderer.open(deviceOption.device(), progress::notice)) {
      Plan plan =
          npyField() == NpyField.DISTANCE
              ? renderer.planWithDistance(scene, progress)
              : renderer.plan(scene, progress);
      Scene settled = plan.scene();
      progress.notice(
          "Rendering "
              + settled.size()
              + " on "
              + renderer.backend().name()
              + ": "
              + settled.precision()
              + " precision, up to "
              + settled.iterations()
              + " iterations");
      job.write(new Poster(renderer, plan, progress));
    }
  }
}
