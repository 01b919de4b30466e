package escapade.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Environments in which a child sees exactly one OpenCL driver, or none. Each checks its needs. */
public final class Drivers {
  static final Path POCL = Path.of("/etc/OpenCL/vendors/pocl.icd");
  static final Path RUSTICL = Path.of("/etc/OpenCL/vendors/rusticl.icd");
  static final Path OCLGRIND = Path.of("/usr/lib/oclgrind/liboclgrind-rt-icd.so");

  private Drivers() {}

  public static Map<String, String> pocl() {
    Needs.pocl();
    return Map.of("OCL_ICD_VENDORS", vendors("pocl", read(POCL)));
  }

  /** A second compiler, without doubles. */
  public static Map<String, String> rusticl() {
    Needs.rusticl();
    return Map.of(
        "OCL_ICD_VENDORS", vendors("rusticl", read(RUSTICL)), "RUSTICL_ENABLE", "llvmpipe");
  }

  /** An interpreter that reports invalid accesses on standard error. For tiny pictures only. */
  public static Map<String, String> oclgrind() {
    Needs.oclgrind();
    return Map.of("OCL_ICD_VENDORS", vendors("oclgrind", OCLGRIND + "\n"));
  }

  /** The loader is there, and finds no driver. */
  public static Map<String, String> noPlatform() {
    Needs.linux();
    return Map.of("OCL_ICD_VENDORS", Scratch.folder("vendors-none") + "/");
  }

  /** Loading libOpenCL fails, because the search meets an empty file of that name first. */
  public static Map<String, String> noLibrary() {
    Needs.linux();
    Scratch.folderWith("no-library", "libOpenCL.so", "");
    return Map.of(
        "LD_LIBRARY_PATH", Scratch.folderWith("no-library", "libOpenCL.so.1", "").toString());
  }

  private static String vendors(String name, String library) {
    return Scratch.folderWith("vendors-" + name, name + ".icd", library) + "/";
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
