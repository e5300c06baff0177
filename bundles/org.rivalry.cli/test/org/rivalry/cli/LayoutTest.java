package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A confirmed reading is saved, used on later files, and refuses those that do not conform. */
class LayoutTest {
  /** Presses at 1, 3, 6 and 10 s make periods with a mean of 3 s if they are taps. */
  private static final String TAPS =
      "who,key,time,duration\nx,1,1,0.6\nx,2,3,0.62\nx,1,6,0.58\nx,2,10,0.6\n";

  private static final String FACTS = "paradigm=rivalry,response=tap,participants=1";
  private static final Path STORED = Path.of("../../releng/format-1/every-key.layout");
  @TempDir Path folder;

  @Test
  void aSavedLayoutReadsLaterFilesAndRefusesOthersByName() throws IOException {
    Path layout = folder.resolve("lab.layout");
    Invocation first =
        Invocation.of(
            "analyze",
            write("p1.csv", TAPS),
            "--expect",
            FACTS,
            "--save-layout",
            layout,
            "--format=json");
    assertTrue(first.json("confirmed").getAsBoolean());
    assertTrue(
        Files.readString(layout)
            .contains("expect = { paradigm = \"rivalry\", response = \"tap\" }"),
        Files.readString(layout));

    // Alone, this would be read as held keys.
    write("data/p2.csv", "who,key,time,duration\ny,1,1,1.9\ny,2,3,2.8\ny,1,6,3.5\ny,2,10,2\n");
    Invocation later =
        Invocation.of("analyze", folder.resolve("data"), "--layout", layout, "--format=json");
    assertEquals(3, later.json("clear", "mean_s").getAsDouble(), 1e-12);
    assertTrue(later.json("confirmed").getAsBoolean());
    assertEquals("", later.err());

    write("data/p3.csv", TAPS.replace("x,2,10", "x,3,10"));
    write("data/p4.csv", TAPS.replace("time", "onset"));
    write("data/p5.csv", "who,key,time,duration\nx,1,1000,600\nx,2,3000,620\nx,1,6000,580\n");
    Invocation refused = Invocation.of("analyze", folder.resolve("data"), "--layout", layout);
    assertEquals(2, refused.status());
    assertTrue(
        refused.err().matches("(?s).*p3.csv.*codes: 3.*p4.csv.*no column 'time'.*p5.csv.*unit.*"),
        refused.err());
  }

  @Test
  void withoutFactsTheResultIsMarkedAndTheMarkSaysWhatToAdd() throws IOException {
    Invocation run =
        Invocation.of("analyze", write("p1.csv", TAPS), "--shape=reports", "--format=json");
    assertFalse(run.json("confirmed").getAsBoolean());
    assertTrue(
        run.err().contains("not confirmed")
            && run.err().contains("--expect paradigm=NAME,response=NAME,participants=N"),
        run.err());
  }

  @Test
  void theFirstFormatOpensFromAnExperimentAndARunNeedsItNoMore() throws IOException {
    Files.copy(STORED, folder.resolve("lab.layout"));
    write(
        "a.csv",
        "who;block;kind;eye;key;time\nx;1;test;l;1;1,0\nx;1;test;l;2;3,0\nx;1;test;l;1;6,0\nx;1;test;l;2;10,0\nx;2;demo;l;1;1,0\n");
    Path experiment =
        write(
            "e.rivalry",
            "format = 1\n[[data]]\nfiles = ['a.csv']\nlayout = 'lab.layout'\nexpect = { participants = 1 }\n");
    Invocation.of("run", experiment, "--out", folder.resolve("out")).done();
    assertEquals(1 + 4, Files.readAllLines(folder.resolve("out/data-periods.csv")).size());
    String resolved = Files.readString(folder.resolve("out/resolved.rivalry"));
    assertTrue(
        resolved.contains("strict = true")
            && resolved.contains("shape = \"reports\"")
            && !resolved.contains("lab.layout"),
        resolved);
  }

  @Test
  void aFaultyLayoutIsNamedWithItsLineAndNoDataFileIsWrittenOver() throws IOException {
    Path data = write("p1.csv", TAPS);
    Map.of(
            "format = 2\n",
            "newer",
            "format = 1\nshap = 'keys'\n",
            "line 2",
            "shape = 'keys'\n",
            "no format",
            "format = 1\n[expect]\nparadigm = 'cfs'\n",
            "line 3")
        .forEach(
            (text, words) -> {
              Invocation run =
                  Invocation.of("analyze", data, "--layout", write("bad.layout", text));
              assertTrue(run.status() == 2 && run.err().contains(words), run.err());
            });
    assertEquals(
        2, Invocation.of("analyze", data, "--expect", FACTS, "--save-layout", data).status());
    assertEquals(TAPS, Files.readString(data));
  }

  private Path write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
