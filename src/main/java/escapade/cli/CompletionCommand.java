package escapade.cli;

import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = {
      "Prints a script that completes commands and options in bash and zsh.",
      "To use it: source <(escapade completion)"
    })
final class CompletionCommand implements Runnable {
  private final Supplier<CommandLine> program;
  @Spec private CommandSpec spec;

  CompletionCommand(Supplier<CommandLine> program) {
    this.program = program;
  }

  @Override
  public void run() {
    spec.commandLine().getOut().print(AutoComplete.bash("escapade", program.get()));
  }
}
