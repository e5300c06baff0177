package org.rivalry.common;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.text.JsonOutput;
import org.rivalry.common.text.Spelling;
import org.rivalry.common.text.Wording;

class OutputTest {
  private final Table table =
      Table.named("t", "T")
          .column("name", "Name")
          .column("x", "X")
          .row("=1+1", -0.5)
          .row("a,\"b\"", Double.NaN)
          .row("-1", 3)
          .build();

  @Test
  void csvKeepsTextAsText() throws IOException {
    StringWriter out = new StringWriter();
    CsvOutput.write(table, out);
    assertEquals("name,x\n'=1+1,-0.5\n\"a,\"\"b\"\"\",\n-1,3\n", out.toString());
  }

  @Test
  void jsonHasNullForNoValue() throws IOException {
    StringWriter out = new StringWriter();
    JsonOutput.write(Map.of("rows", table.where("x", Double.NaN)), out);
    assertEquals(
        "{\"rows\":[{\"name\":\"a,\\\"b\\\"\",\"x\":null}]}", out.toString().replaceAll("\\s", ""));
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoDraft(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("kept.csv"), "old");
    assertThrows(
        IOException.class,
        () ->
            AtomicFile.writeText(
                file,
                out -> {
                  out.write("half");
                  out.flush();
                  throw new IOException("disk full");
                }));
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void aLongListCountsTheRest() {
    assertEquals("a; b", Wording.abridged(List.of("a", "b"), 2, "; "));
    assertEquals("a; b and 1 more", Wording.abridged(List.of("a", "b", "c"), 2, "; "));
  }

  @Test
  void aMisspeltNameGetsItsNeighbour() {
    List<String> known = List.of("a", "gamma", "g_m");
    assertEquals("Did you mean 'gamma'?", Spelling.suggest("Gama", known));
    assertEquals("Use one of: a, gamma, g_m.", Spelling.suggest("z", known));
  }
}
