package escapade;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

class NativeProfilesTest {
  @ParameterizedTest
  @ValueSource(strings = {"linux-x64", "linux-arm64", "macos-x64", "macos-arm64", "windows-x64"})
  void agreesWithTheBuild(String platform) throws IOException, XPathExpressionException {
    Properties profile = new Properties();
    profile.load(new StringReader(Files.readString(Path.of("native-profiles", platform))));
    String classifier =
        XPathFactory.newInstance()
            .newXPath()
            .evaluate(
                "//*[*[name()='platform']='" + platform + "']/*[name()='lwjgl.natives']",
                new InputSource("pom.xml"));

    assertEquals("1", profile.getProperty("version"));
    assertEquals(classifier, profile.getProperty("natives"));
    assertEquals(
        platform.startsWith("macos"),
        profile.getProperty("jvm.flags").contains("-XstartOnFirstThread"));
  }
}
