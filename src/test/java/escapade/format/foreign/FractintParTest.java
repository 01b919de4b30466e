package escapade.format.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import escapade.format.SceneFiles;
import escapade.scene.BadInputException;
import escapade.scene.Point;
import escapade.scene.Scene;
import escapade.scene.View;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FractintParTest {
  static final String TWO =
      """
      First Light { ; a remark with a }
        reset type=julia params=-0.8/0.1\\
          56 center-mag=0.1/0.2/4/2/30/10 maxiter=300 bailout=16 inside=0
        colors=00z000<2>z00
        }
      frm:Other { z = 0: z = z*z, |z| < 4 }
      Second { reset TYPE=manzpower params=0/0/3/0 corners=-2/2/-1.5/1.5 }
      """;

  private final List<String> notices = new ArrayList<>();
  @TempDir Path folder;

  private Scene read(String commands) {
    return SceneFiles.parse("A { reset " + commands + " }", null, folder, notices::add);
  }

  private void assertRefused(String text, String cause) {
    String message =
        assertThrows(
                BadInputException.class, () -> SceneFiles.parse(text, null, folder, notices::add))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void readsAnEntryInAnyCase() {
    Scene scene = SceneFiles.parse(TWO, "FIRST LIGHT", folder, notices::add);
    assertEquals(Point.of("-0.8", "0.156"), scene.julia());
    assertEquals(300, scene.iterations());
    assertEquals(4, scene.bailout());
    assertEquals(0x0000ff, scene.coloring().inside());
    assertTrue(
        scene
            .coloring()
            .palette()
            .startsWith("cyclic,srgb,#000000,#550000,#aa0000,#ff0000,#a2a2a2"));
    assertEquals(List.of(), notices);
    assertEquals(
        "multibrot3", SceneFiles.parse(TWO, "second", folder, notices::add).formula().toString());
  }

  @Test
  void cornersAndCenterMagAgree() {
    View turned = View.ofAxes(Point.ORIGIN, BigDecimal.ONE, 0, 1, -1, 0);
    for (String view : List.of("center-mag=0/0/0.5/1/90", "center-mag=0/0/0.5/0/90/0")) {
      assertEquals(turned.rotation(), read(view).view().rotation(), 1e-9);
    }
    assertEquals(turned.rotation(), read("corners=3/-3/-4/4/-3/4").view().rotation(), 1e-9);
    assertEquals(1, read("corners=-1/7/-3/3").view().zoom().doubleValue() * 1.5, 1e-12);
    View sheared = read("center-mag=0/0/1/0.5/0/45").view();
    View cornered = read("corners=-1.666666666667/1.666666666667/-1/1/-3.666666666667/-1").view();
    assertEquals(sheared.rotation(), cornered.rotation(), 1e-6);
    assertEquals(sheared.zoom().doubleValue(), cornered.zoom().doubleValue(), 1e-6);
  }

  @Test
  void findsAMapBesideTheFile() throws IOException {
    Files.writeString(folder.resolve("SEA.MAP"), "0 0 0\n1 2 3\n");
    assertEquals(0x010203, read("colors=@c:\\maps\\sea.map").coloring().inside());
    read("colors=@none.map logmap=yes inside=bof60");
    assertEquals(1, notices.size());
    assertTrue(
        notices
            .get(0)
            .endsWith("'logmap=yes', 'inside=bof60', the map 'none.map' beside the file"));
  }

  @Test
  void namesWhatItRefuses() {
    assertRefused(TWO, "'First Light', 'Second'");
    assertRefused(
        TWO.substring(0, TWO.indexOf("maxiter")), "line 2: entry 'First Light' is cut off");
    assertRefused("A { type=sqr(1/fn) }", "'sqr(1/fn)'");
    assertRefused("A { reset invert=1/0/0 }", "'invert'");
    assertRefused("A { reset initorbit=0/0 }", "'initorbit'");
    assertRefused("A { reset params=0.1 }", "params '0.1,0'");
    assertRefused("A { type=manzpower params=0/0/2.5 }", "power '2.5/0'");
    assertRefused("A { corners=1/1/0/1 }", "enclose nothing");
  }
}
