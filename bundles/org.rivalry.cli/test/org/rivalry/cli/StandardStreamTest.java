package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardStreamTest {
  @ParameterizedTest
  @CsvSource({
    "17, sun.stdout.encoding, cp850, false, true, IBM850",
    "17, sun.stderr.encoding, cp850, true, false, UTF-8",
    "17, sun.stdout.encoding, cp0, true, true, UTF-8",
    "21, stdout.encoding, cp850, true, true, IBM850",
    "23, stdout.encoding, Cp1252, false, false, UTF-8",
    "23, rivalry.terminals, ',err', true, false, UTF-8",
    "17, rivalry.terminals, out, false, true, UTF-8"
  })
  void onlyAConsoleGetsItsCodePage(
      int java, String key, String value, boolean console, boolean terminal, Charset charset) {
    Properties system = new Properties();
    system.setProperty(key, value);
    assertEquals(
        new StandardStream(terminal, charset), StandardStream.of("out", system, java, console));
  }

  @Test
  void whatACodePageLacksIsSpelledOut() throws IOException {
    Charset western = Charset.forName("IBM850");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer out = new StandardStream(true, western).writer(bytes)) {
      out.write("Müller, Dvořák: η² = −0.5 ± 1…");
    }
    assertEquals("Müller, Dvorák: eta² = -0.5 ± 1...", bytes.toString(western));
  }
}
