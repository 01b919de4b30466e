package escapade.cli;

import picocli.CommandLine.Option;

/** The {@code --device} option of every command that renders. */
final class DeviceOption {
  @Option(
      names = "--device",
      paramLabel = "D",
      description =
          "auto (default), cpu, opencl, or an index or part of a name from 'escapade devices'. Only auto falls back."
              + " render and film also take all, or a list such as 0,cpu.")
  private String device = "auto";

  String device() {
    return device;
  }
}
