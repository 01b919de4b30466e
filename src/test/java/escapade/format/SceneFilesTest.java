package escapade.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import escapade.scene.BadInputException;
import escapade.scene.Coloring;
import escapade.scene.DrawingMethod;
import escapade.scene.Effects;
import escapade.scene.Formula;
import escapade.scene.JuliaPath;
import escapade.scene.Point;
import escapade.scene.Precision;
import escapade.scene.Scale;
import escapade.scene.Scene;
import escapade.scene.Size;
import escapade.scene.View;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tomlj.Toml;

class SceneFilesTest {
  private static final Scene UNUSUAL =
      new Scene(
          new View(
              Point.of("-0." + "1234567".repeat(99), "1e-40"), new BigDecimal("1.25e400"), -1e-12),
          Point.of("-0.8", "0.156"),
          5_000_000_000L,
          2.5,
          new Size(33, 7),
          3,
          new Coloring(
              Coloring.Style.BANDED,
              "ember",
              new Scale(Scale.Transfer.HISTOGRAM, 2.2, List.of(1.0, 26.5), List.of(3.25, 4.0, 9e8)),
              0.1,
              -1e5,
              Coloring.Wrap.CLAMPED,
              0x440154,
              new Effects(1.5, 0.8, -45, 0.3, true)),
          Precision.SINGLE,
          Formula.parse("z^3 + 0.3i*z + c"),
          DrawingMethod.INVERSE_PLAIN,
          JuliaPath.arc(0.7885, 90, 270),
          true);

  @TempDir Path folder;

  private Scene read(byte[] bytes) throws IOException {
    return SceneFiles.read(Files.write(folder.resolve("scene"), bytes));
  }

  private void assertRefused(byte[] bytes, String words) {
    String message = assertThrows(BadInputException.class, () -> read(bytes)).getMessage();
    assertTrue(message.contains(words) && message.lines().count() <= 2, message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsBackWhatItWroteHoweverItIsSaved(String charset) throws IOException {
    for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
      String text = ("# caf\u00e9\n" + SceneToml.write(UNUSUAL)).replace("\n", lineEnd);
      assertEquals(UNUSUAL, read(text.getBytes(Charset.forName(charset))));
      if (charset.startsWith("UTF")) {
        assertEquals(UNUSUAL, read(("\ufeff" + text).getBytes(Charset.forName(charset))));
      }
    }
  }

  @Test
  void aValueCannotEscapeItsQuotes() {
    String name = "\"a\\b\"\nzoom = 2";
    String text = SceneToml.write(UNUSUAL.withColoring(Coloring.DEFAULT.withPalette(name)));
    assertEquals(name, Toml.parse(text).getString("palette"));
  }

  @Test
  void keepsEveryDigitOfAnUnquotedNumber() {
    Scene scene =
        SceneToml.read(
            "Version = 1\n\nZOOM = 1.000_000_000_000_000_000_1 # close\niterations = 1e6");
    assertEquals(new BigDecimal("1.0000000000000000001"), scene.view().zoom());
    assertEquals(Scene.DEFAULT.withView(scene.view()).withIterations(1_000_000), scene);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "version = 1;;itterations = 5|line 3: unknown key 'itterations'; did you mean 'iterations'?",
        "version = 1;centre = '0,0'|did you mean 'center'?",
        "version = 1;[view];zoom = 2|line 2: unknown key 'view'",
        "verison = 1|did you mean 'version'?",
        "version = 1;zoom = nan|line 2: zoom 'nan' is not a number",
        "version = 1;zoom = 2;Zoom = 3|line 3: 'Zoom' is set twice",
        "version = 1;center = [0, 1]|line 2: 'center' takes one value",
        "version = 1;size = 4k|line 2: cannot read 'size = 4k'",
        "shiny = true;version = 2|version '2' is unknown",
        "zoom = 2|it has no version"
      })
  void namesTheLineAndTheCure(String lines, String words) {
    assertRefused(lines.replace(';', '\n').getBytes(UTF_8), words);
  }

  @Test
  void refusesFilesOfOtherKinds() {
    assertRefused(new byte[] {'G', 'I', 'F', '8', '9', 'a', 16, 0}, "not text");
    assertRefused(new byte[UserText.MAX_BYTES + 1], "larger than");
    assertRefused(
        ("version = 1\nzoom = " + "[".repeat(20_000)).getBytes(UTF_8), "line 2: cannot read");
  }

  @Test
  void findsTheSceneInAPngAndNoticesDamage() throws IOException {
    byte[] png = new PngEncoder(UNUSUAL.size(), UNUSUAL).header();
    assertEquals(UNUSUAL, read(png));
    assertRefused(Arrays.copyOf(png, 300), "damaged");
    png[400] ^= 1;
    assertRefused(png, "damaged");
  }

  @Test
  void findsASceneThatAnEditorCompressedAndMoved() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    text.writeBytes((PngChunks.SCENE_KEYWORD + "\0\0").getBytes(UTF_8));
    try (DeflaterOutputStream zip = new DeflaterOutputStream(text)) {
      zip.write(SceneToml.write(UNUSUAL).getBytes(UTF_8));
    }
    assertEquals(UNUSUAL, read(pngEndingWith(PngChunks.chunk("zTXt", text.toByteArray()))));
    assertRefused(pngEndingWith(new byte[0]), "carries no scene");
  }

  private static byte[] pngEndingWith(byte[] chunk) {
    PngEncoder encoder = new PngEncoder(new Size(1, 1), null);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.writeBytes(encoder.header());
    png.writeBytes(chunk);
    png.writeBytes(encoder.trailer(List.of()));
    return png.toByteArray();
  }
}
