package escapade.viewer;

import static org.lwjgl.opengl.GL32C.GL_BLEND;
import static org.lwjgl.opengl.GL32C.GL_CLAMP_TO_BORDER;
import static org.lwjgl.opengl.GL32C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL32C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL32C.GL_DITHER;
import static org.lwjgl.opengl.GL32C.GL_FALSE;
import static org.lwjgl.opengl.GL32C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL32C.GL_LINEAR;
import static org.lwjgl.opengl.GL32C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL32C.GL_NEAREST;
import static org.lwjgl.opengl.GL32C.GL_ONE;
import static org.lwjgl.opengl.GL32C.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL32C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL32C.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL32C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL32C.glAttachShader;
import static org.lwjgl.opengl.GL32C.glBindVertexArray;
import static org.lwjgl.opengl.GL32C.glBlendFunc;
import static org.lwjgl.opengl.GL32C.glClear;
import static org.lwjgl.opengl.GL32C.glCompileShader;
import static org.lwjgl.opengl.GL32C.glCreateProgram;
import static org.lwjgl.opengl.GL32C.glCreateShader;
import static org.lwjgl.opengl.GL32C.glDeleteShader;
import static org.lwjgl.opengl.GL32C.glDisable;
import static org.lwjgl.opengl.GL32C.glDrawArrays;
import static org.lwjgl.opengl.GL32C.glEnable;
import static org.lwjgl.opengl.GL32C.glGenVertexArrays;
import static org.lwjgl.opengl.GL32C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL32C.glGetProgrami;
import static org.lwjgl.opengl.GL32C.glGetUniformLocation;
import static org.lwjgl.opengl.GL32C.glLinkProgram;
import static org.lwjgl.opengl.GL32C.glScissor;
import static org.lwjgl.opengl.GL32C.glShaderSource;
import static org.lwjgl.opengl.GL32C.glUniform2f;
import static org.lwjgl.opengl.GL32C.glUseProgram;
import static org.lwjgl.opengl.GL32C.glViewport;

import escapade.scene.Size;
import java.util.List;

/**
 * Draws frames moved, turned and scaled to where the camera is now. It lives as long as GL does.
 */
final class Compositor {
  private static final String VERTEX_SHADER =
      """
      #version 150 core
      uniform vec2 origin, across, down;
      out vec2 place;
      void main() {
        vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
        place = origin + corner.x * across + corner.y * down;
        gl_Position = vec4(2.0 * corner.x - 1.0, 1.0 - 2.0 * corner.y, 0.0, 1.0);
      }
      """;
  private static final String FRAGMENT_SHADER =
      """
      #version 150 core
      uniform sampler2D picture;
      in vec2 place;
      out vec4 color;
      void main() {
        color = texture(picture, place);
      }
      """;

  private final int program = glCreateProgram();

  Compositor() {
    attach(GL_VERTEX_SHADER, VERTEX_SHADER);
    attach(GL_FRAGMENT_SHADER, FRAGMENT_SHADER);
    glLinkProgram(program);
    if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
      throw WindowSystem.noWindow(
          "OpenGL refused a shader: " + glGetProgramInfoLog(program).strip());
    }
    glUseProgram(program);
    glBindVertexArray(glGenVertexArrays());
    glDisable(GL_DITHER);
    // Unfinished pixels are zero, so frames are premultiplied as they come.
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  }

  /** {@code stack} is from the bottom up. */
  void draw(List<Layers.Placed<Texture>> stack, Size window) {
    glViewport(0, 0, window.width(), window.height());
    if (stack.isEmpty()) {
      glClear(GL_COLOR_BUFFER_BIT);
      return;
    }
    // The bottom frame's edge pixels run on to the window's edge, which is calmer than black.
    draw(stack.get(0), window, GL_CLAMP_TO_EDGE);
    glEnable(GL_BLEND);
    glEnable(GL_SCISSOR_TEST);
    for (Layers.Placed<Texture> layer : stack.subList(1, stack.size())) {
      Placement.Box box = layer.box();
      glScissor(
          box.left(),
          window.height() - box.bottom(),
          box.right() - box.left(),
          box.bottom() - box.top());
      // Unless the frame is turned, the box is its outline, and the cheaper wrap does as well.
      draw(layer, window, layer.placement().sin() == 0 ? GL_CLAMP_TO_EDGE : GL_CLAMP_TO_BORDER);
    }
    glDisable(GL_SCISSOR_TEST);
    glDisable(GL_BLEND);
  }

  private void draw(Layers.Placed<Texture> layer, Size window, int wrap) {
    Placement at = layer.placement();
    Size picture = layer.frame().scene().size();
    // At its own scale a frame is not filtered, so its bytes reach the screen as they are.
    layer.pixels().bind(at.cos() == 1 && at.sin() == 0 ? GL_NEAREST : GL_LINEAR, wrap);
    set("origin", at.shiftX(), at.shiftY(), picture);
    set("across", at.cos() * window.width(), -at.sin() * window.width(), picture);
    set("down", at.sin() * window.height(), at.cos() * window.height(), picture);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
  }

  private void set(String uniform, double x, double y, Size picture) {
    glUniform2f(
        glGetUniformLocation(program, uniform),
        (float) (x / picture.width()),
        (float) (y / picture.height()));
  }

  private void attach(int type, String source) {
    int shader = glCreateShader(type);
    glShaderSource(shader, source);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
  }
}
