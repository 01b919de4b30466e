package escapade.offline;

import static java.nio.charset.StandardCharsets.UTF_8;

import escapade.format.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What a checkpoint is of.
 *
 * @param request the checkpoint's version, the program's, and the job's identity
 * @param settled what the job decided before its first piece
 */
record Manifest(String request, String settled) {
  static final String FILE = "job";
  private static final String VERSION = "Escapade checkpoint 1\n";

  static String requestOf(SplitJob job) {
    return VERSION + Version.TEXT + "\n" + job.identity();
  }

  /** Empty if it is missing or damaged. */
  static Optional<Manifest> read(Path folder) {
    return new SealedFiles(folder, "")
        .read(FILE)
        .map(bytes -> new String(bytes, UTF_8).split("\0", 2))
        .map(parts -> new Manifest(parts[0], parts.length > 1 ? parts[1] : ""));
  }

  void write(Path folder) throws IOException {
    new SealedFiles(folder, "").write(FILE, bytes());
  }

  /** A short name for it, which is part of each piece's checksum. */
  String seal(Path folder) {
    return Long.toHexString(new SealedFiles(folder, "").seal(FILE, bytes()));
  }

  private byte[] bytes() {
    return (request + '\0' + settled).getBytes(UTF_8);
  }
}
