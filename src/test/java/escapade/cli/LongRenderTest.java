package escapade.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import escapade.testing.Child;
import escapade.testing.Command;
import escapade.testing.Drivers;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills, several devices, shares and Slurm all give the bytes of one unbroken run. */
class LongRenderTest {
  private static final String SMALL = "--size=1100x1000";

  /** Runs the script as Slurm would, and its second task twice, as after a requeue. */
  private static final String SBATCH =
      """
      #!/bin/sh
      here=$(dirname "$0")
      printf '%s\\n' "$@" >>"$here/words"
      case "$*" in *--partition=none*) echo 'sbatch: error: invalid partition' >&2; exit 1 ;; esac
      cat >"$here/script"
      cd /
      case "$*" in
        *--array=1-2*)
          for task in 2 1 2; do SLURM_ARRAY_TASK_ID=$task sh "$here/script" >>"$here/log" 2>&1; done
          echo '41;cluster' ;;
        *) sh "$here/script" >>"$here/log" 2>&1; echo 42 ;;
      esac
      """;

  @TempDir Path folder;
  @TempDir Path tools;

  private Command render(String name, String... options) {
    return Command.escapade("render", "--device=cpu", "--samples=1", "--output=" + name)
        .args((Object[]) options)
        .in(folder);
  }

  private static List<String> names(Path parent) {
    String[] names = Objects.requireNonNullElse(parent.toFile().list(), new String[0]);
    return Arrays.stream(names).sorted().toList();
  }

  private static long count(Path parent, String part) {
    return names(parent).stream().filter(name -> name.contains(part)).count();
  }

  private void assertSameAsUnbroken(String name, String... options) throws IOException {
    assertEquals(List.of(name), names(folder));
    render("whole " + name, options).run().expect(0);
    assertEquals(-1, Files.mismatch(folder.resolve(name), folder.resolve("whole " + name)));
  }

  @Test
  void aKilledPosterResumes() throws IOException {
    String size = "--size=8000x6000";
    Path checkpoint = folder.resolve("a.png.escapade-checkpoint");
    render("a.png", size, "--shard=1/99").run().expect(0);
    Random random = new Random(7);
    for (int kill = 0; kill < 3; kill++) {
      long goal = count(checkpoint, "piece-") + 1 + random.nextInt(6);
      try (Child child = render("a.png", size).start()) {
        child.awaitThat("more pieces", () -> count(checkpoint, "piece-") >= goal);
      }
      assertTrue(count(checkpoint, "escapade-") <= 1, "drafts pile up");
    }
    assertTrue(render("a.png", size).run().expect(0).err().contains("Resuming"));
    assertSameAsUnbroken("a.png", size);
  }

  @Test
  void aSecondRunIsRefused() {
    String size = "--size=99999x99999";
    try (Child first = render("a.png", size).start()) {
      first.awaitThat("the render to start", () -> first.err().contains("Rendering"));
      assertTrue(render("a.png", size, "--force").run().expect(2).err().contains("another run"));
    }
  }

  @Test
  void poclAndJavaShareAPoster() throws IOException {
    String size = "--size=2400x1800";
    String log =
        render("a.png", size, "--device=pocl,cpu").env(Drivers.pocl()).run().expect(0).err();
    assertTrue(log.contains(" and Java: "), log);
    assertFalse(log.contains("Going on without"), log);
    assertSameAsUnbroken("a.png", size);
  }

  @Test
  void sharesOfADeepArrayJoin() throws IOException {
    String[] scene = {SMALL, "--center=0,1", "--zoom=1e30", "--field=distance"};
    render("a.npy", scene).args("--shard", "2/2").run().expect(0);
    render("a.npy", scene).run().expect(0);
    assertSameAsUnbroken("a.npy", scene);
  }

  private Command onMockSlurm(Command command) throws IOException {
    assertTrue(Files.writeString(tools.resolve("sbatch"), SBATCH).toFile().setExecutable(true));
    assertTrue(
        Files.writeString(tools.resolve("squeue"), "#!/bin/sh\n").toFile().setExecutable(true));
    return command.env("PATH", tools + File.pathSeparator + System.getenv("PATH"));
  }

  @Test
  void slurmGetsTheOptionsAndNamesStayNames() throws IOException {
    String name = "-it's \"a\" $HOME `id` 5%j.png";
    onMockSlurm(render(name, SMALL, "--slurm", "2", "--sbatch=--comment=a b")).run().expect(0);
    List<String> words = Files.readAllLines(tools.resolve("words"));
    assertEquals(2, words.stream().filter("--comment=a b"::equals).count(), words::toString);
    assertTrue(words.contains("--dependency=afterok:41"), words::toString);
    assertTrue(words.toString().contains("5%%j.png"), words::toString);
    String log = Files.readString(tools.resolve("log"));
    assertTrue(log.contains("3 of 3 pieces are done"), log);
    assertSameAsUnbroken(name, SMALL);
  }

  @Test
  void aRefusalBySbatchIsPassedOn() throws IOException {
    Command command = render("a.png", SMALL, "--slurm=2", "--sbatch=--partition=none");
    assertTrue(onMockSlurm(command).run().expect(1).err().contains("invalid partition"));
  }

  @Test
  void withoutSbatchNothingIsStarted() {
    Command command = render("a.png", "--slurm=2").env("PATH", tools.toString());
    assertTrue(command.run().expect(2).err().contains("needs sbatch"));
    assertEquals(List.of(), names(folder));
  }
}
