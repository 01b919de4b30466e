package escapade.color;

import escapade.scene.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The named palettes: evenly spaced stops that run round in a cycle. */
public final class Palettes {
  private static final Map<String, int[]> STOPS =
      Map.of(
          "escapade",
          new int[] {
            0x05061a, 0x0a1440, 0x123a7a, 0x1f7fb5, 0x7fd0dc, 0xfdf6e3, 0xffc857, 0xe8772e,
            0xa32a3c, 0x451440
          },
          "ember",
          new int[] {
            0x0a0306, 0x3d0a14, 0x9c1f1a, 0xee6a1c, 0xffc94d, 0xfff6d8, 0xc98a5a, 0x4a2530
          },
          "grey",
          new int[] {0x000000, 0xffffff});

  private Palettes() {}

  public static List<String> names() {
    return STOPS.keySet().stream().sorted().toList();
  }

  /** The spelling of a palette that scenes store. Throws BadInputException if it is none. */
  public static String canonical(String text) {
    return Names.pick(names(), "palette", text);
  }

  /** Throws BadInputException if {@code name} is no palette. */
  public static Palette of(String name) {
    int[] stops = Objects.requireNonNull(STOPS.get(Names.pick(names(), "palette", name)));
    return new Gradient(Arrays.stream(stops).mapToObj(Oklab::of).toList());
  }
}
