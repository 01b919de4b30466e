package escapade.cli;

import escapade.format.SceneToml;
import escapade.scene.Scene;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "render", description = "Prints the scene.")
final class RenderCommand implements Runnable {
  @Mixin private SceneOptions sceneOptions = new SceneOptions();
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    spec.commandLine().getOut().print(SceneToml.write(sceneOptions.resolve(Scene.DEFAULT)));
  }
}
