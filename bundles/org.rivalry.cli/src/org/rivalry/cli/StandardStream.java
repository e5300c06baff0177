package org.rivalry.cli;

import java.io.Console;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where standard output or error leads. Files and pipes get UTF-8 on every system; a Windows
 * console gets its own code page.
 */
record StandardStream(boolean isTerminal, Charset charset) {
  /** The Unix start script lists here which of "out" and "err" are terminals. */
  private static final String TERMINALS = "rivalry.terminals";

  /** From this version on Java names the streams' encodings whether or not they are consoles. */
  private static final int ALWAYS_NAMES_ENCODINGS = 19;

  private static final String GREEK = "GREEK SMALL LETTER ";
  private static final Map<Character, String> LOOK_ALIKES =
      Map.of(
          '−', "-", '–', "-", '×', "x", '±', "+/-", '“', "\"", '”', "\"", '‘', "'", '’', "'", '≤',
          "<=", '≥', ">=");

  /**
   * @param name "out" or "err"
   */
  static StandardStream ofProcess(String name) {
    Properties system = System.getProperties();
    return of(
        name, system, Runtime.version().feature(), !system.containsKey(TERMINALS) && hasConsole());
  }

  static StandardStream of(String name, Properties system, int javaVersion, boolean hasConsole) {
    if (system.containsKey(TERMINALS)) {
      return new StandardStream(
          system.getProperty(TERMINALS, "").contains(name), StandardCharsets.UTF_8);
    }
    boolean old = javaVersion < ALWAYS_NAMES_ENCODINGS;
    String encoding = system.getProperty((old ? "sun.std" : "std") + name + ".encoding", "");
    boolean isTerminal = old ? !encoding.isEmpty() : hasConsole;
    return new StandardStream(
        isTerminal,
        isTerminal && !encoding.isEmpty() && Charset.isSupported(encoding)
            ? Charset.forName(encoding)
            : StandardCharsets.UTF_8);
  }

  /** Java 22 to 24 have a console even when output is redirected, and a method that tells. */
  private static boolean hasConsole() {
    @Nullable Console console = System.console();
    if (console == null) {
      return false;
    }
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  Writer writer(OutputStream bytes) {
    Writer text = new OutputStreamWriter(bytes, charset);
    return charset.equals(StandardCharsets.UTF_8) ? text : new Respelling(text, charset);
  }

  private static String respelled(char sign) {
    String name = Objects.toString(Character.getName(sign), "");
    if (name.startsWith(GREEK)) {
      return name.substring(GREEK.length()).toLowerCase(Locale.ROOT);
    }
    if (sign == '⁻') {
      return "^-";
    }
    return LOOK_ALIKES.getOrDefault(
        sign,
        Normalizer.normalize(String.valueOf(sign), Normalizer.Form.NFKD).replaceAll("\\p{M}", ""));
  }

  /** Spells out what a code page lacks: a minus sign must not turn into a question mark. */
  @NonNullByDefault({})
  private static final class Respelling extends FilterWriter {
    private final CharsetEncoder encoder;

    Respelling(Writer out, Charset charset) {
      super(out);
      encoder = charset.newEncoder();
    }

    @Override
    public void write(int sign) throws IOException {
      out.write(encoder.canEncode((char) sign) ? Character.toString(sign) : respelled((char) sign));
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
      write(new String(text), offset, length);
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
      for (int i = offset; i < offset + length; i++) {
        write(text.charAt(i));
      }
    }
  }
}
