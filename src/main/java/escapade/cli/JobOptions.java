package escapade.cli;

import escapade.offline.SplitJob;
import escapade.render.Renderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;

/** How a long job is run. */
final class JobOptions {
  int run(SplitJob job, Path output, boolean force, String device, CommandSpec spec)
      throws IOException {
    Path folder = Files.createTempDirectory("escapade");
    try (Progress progress = new Progress(spec.commandLine().getErr());
        Renderer renderer = Renderer.open(device, progress::notice)) {
      job.adopt(job.settle(renderer, folder, progress));
      job.assemble(piece -> job.make(piece, renderer, folder, progress), progress);
    }
    return ExitCode.OK;
  }

  @picocli.CommandLine.Option(names = "--shard", paramLabel = "I/N", hidden = true)
  private @org.jspecify.annotations.Nullable String shard;
}
