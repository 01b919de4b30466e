package escapade.backend.opencl;

import static org.jocl.CL.CL_DEVICE_ENDIAN_LITTLE;
import static org.jocl.CL.CL_DEVICE_EXTENSIONS;
import static org.jocl.CL.CL_DEVICE_IMAGE_SUPPORT;
import static org.jocl.CL.CL_DEVICE_MAX_COMPUTE_UNITS;
import static org.jocl.CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE;
import static org.jocl.CL.CL_DEVICE_NAME;
import static org.jocl.CL.CL_DEVICE_NATIVE_VECTOR_WIDTH_FLOAT;
import static org.jocl.CL.CL_DEVICE_TYPE;
import static org.jocl.CL.CL_DEVICE_TYPE_CPU;
import static org.jocl.CL.CL_DEVICE_TYPE_GPU;
import static org.jocl.CL.CL_DEVICE_VENDOR;
import static org.jocl.CL.CL_DRIVER_VERSION;
import static org.jocl.CL.CL_PLATFORM_NAME;
import static org.jocl.CL.CL_PLATFORM_VERSION;
import static org.jocl.CL.clGetDeviceInfo;
import static org.jocl.CL.clGetPlatformInfo;

import java.util.List;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/** What a driver says of one of its devices. */
public final class OpenClDevice {
  /** The kinds of device, the most promising first. */
  public enum Kind {
    DISCRETE_GPU("discrete GPU"),
    INTEGRATED_GPU("integrated GPU"),
    ACCELERATOR("accelerator"),
    CPU("CPU"),
    /** Imitates a device, more slowly than the Java path computes. */
    EMULATOR("emulator");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /** OpenCL 2.0 deprecates the name and offers no other; drivers still answer. */
  private static final int CL_DEVICE_HOST_UNIFIED_MEMORY = 0x1035;

  public final String name;
  public final String vendor;
  public final String platformName;
  public final String driverVersion;
  public final Kind kind;
  public final boolean hasDoubles;
  public final boolean sharesGl;

  final cl_platform_id platform;
  final cl_device_id id;
  final int computeUnits;
  final int floatLanes;
  final long largestBuffer;
  final boolean littleEndian;

  private final String platformVersion;

  OpenClDevice(cl_platform_id platform, cl_device_id id) {
    this.platform = platform;
    this.id = id;
    name = text(CL_DEVICE_NAME);
    vendor = text(CL_DEVICE_VENDOR);
    driverVersion = text(CL_DRIVER_VERSION);
    platformName = platformText(CL_PLATFORM_NAME);
    platformVersion = platformText(CL_PLATFORM_VERSION);
    List<String> extensions = List.of(text(CL_DEVICE_EXTENSIONS).split(" +", -1));
    hasDoubles = extensions.contains("cl_khr_fp64");
    sharesGl =
        (extensions.contains("cl_khr_gl_sharing") || extensions.contains("cl_APPLE_gl_sharing"))
            && number(CL_DEVICE_IMAGE_SUPPORT) != 0;
    computeUnits = (int) number(CL_DEVICE_MAX_COMPUTE_UNITS);
    floatLanes = (int) number(CL_DEVICE_NATIVE_VECTOR_WIDTH_FLOAT);
    largestBuffer = number(CL_DEVICE_MAX_MEM_ALLOC_SIZE);
    littleEndian = number(CL_DEVICE_ENDIAN_LITTLE) != 0;
    kind = kindOf(number(CL_DEVICE_TYPE));
  }

  /** Changes whenever a built program or a measurement may no longer hold. */
  public String identity() {
    return String.join(
        "\n", platformName, platformVersion, vendor, name, driverVersion, kind.name());
  }

  private Kind kindOf(long type) {
    if (name.contains("llvmpipe") || name.contains("Oclgrind")) {
      return Kind.EMULATOR;
    }
    if ((type & CL_DEVICE_TYPE_GPU) != 0) {
      return number(CL_DEVICE_HOST_UNIFIED_MEMORY) != 0 ? Kind.INTEGRATED_GPU : Kind.DISCRETE_GPU;
    }
    return (type & CL_DEVICE_TYPE_CPU) != 0 ? Kind.CPU : Kind.ACCELERATOR;
  }

  private String text(int what) {
    return Driver.text((size, value, sizeOut) -> clGetDeviceInfo(id, what, size, value, sizeOut));
  }

  private long number(int what) {
    return Driver.number((size, value, sizeOut) -> clGetDeviceInfo(id, what, size, value, sizeOut));
  }

  private String platformText(int what) {
    return Driver.text(
        (size, value, sizeOut) -> clGetPlatformInfo(platform, what, size, value, sizeOut));
  }
}
