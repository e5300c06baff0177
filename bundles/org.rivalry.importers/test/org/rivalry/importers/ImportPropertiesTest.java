package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.rivalry.common.BadInputException;
import org.rivalry.data.ContrastTrack;
import org.rivalry.data.DataSet;
import org.rivalry.data.Exclusions;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.Imported;
import org.rivalry.data.text.PeriodsCsv;
import org.rivalry.data.text.ReportsCsv;

class ImportPropertiesTest {
  private static final List<String> LABELS =
      List.of(
          "p1",
          "007",
          "=1+1",
          "-x",
          "@home",
          "<b>",
          "a,b",
          "say \"hi\"",
          "a;b",
          "山田",
          "Müller",
          "NA",
          "1.10",
          "#3",
          "[x",
          "mean");
  private static final List<String> STATES =
      List.of("left", "right", "mixed", "dominance", "suppression", "house", "1", "-2");
  private Lab lab;
  private List<byte[]> wholeFiles;

  @BeforeProperty
  void makeLab() throws IOException {
    lab = new Lab(Files.createTempDirectory("rivalry-test"));
    String table =
        "participant,trial,time,report,contrast\np,1,5,suppression,0.1\np,1,8.5,breakthrough,0.4\np,2,6,suppression,0.2\np,2,9,breakthrough,0.5\n";
    wholeFiles =
        List.of(
            Lab.utf8(table),
            table.getBytes(StandardCharsets.UTF_16),
            Lab.utf8(
                "k.keys,k.rt,k.duration\n\"['left', 'right']\",\"[1.0, 3.5]\",\"[2.0, None]\"\n"),
            Lab.utf8("Sampled at 10 Hz\nleft right\n" + "1 0\n".repeat(9) + "0 1\n".repeat(9)),
            Lab.utf8(JsonTest.RUN + JsonTest.RUN),
            Lab.utf8(
                "[{\"presses\":[{\"key\":\"left\",\"time\":1.5},{\"key\":\"right\",\"time\":4}]}]"),
            Lab.utf8("rt,keys,log\narray([1., 3.5]),[np.str_('l'), 'r'],[{'a': (1, <b c>)}]\n"),
            Lab.utf8(
                "time,state\n2024-05-31 14.03.07.25+02,left\n2024-05-31 14.03.09.5+02,right\n"),
            RDataTest.file("xz-3.rda"),
            RDataTest.file("bzip2-3.rda"),
            RDataTest.file("ascii-3.rda"),
            RDataTest.file("plain-2.rds"),
            RDataTest.file("kinds.rds"),
            RDataTest.file("workspace.RData"),
            Workbooks.of(table),
            Lab.zip(Map.of("p1.csv", Lab.utf8(table))),
            MatFiles.version7(MatTest.experiment3()),
            MatFiles.version5(MatTest.experiment3(), 0, ByteOrder.LITTLE_ENDIAN),
            MatTest.experiment3AsHdf5(lab.folder().resolve("scratch")));
  }

  @AfterProperty
  void removeLab() throws IOException {
    Files.deleteIfExists(lab.folder().resolve("p1.dat"));
    Files.delete(lab.folder());
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void aTableOfPeriodsReadsBackUnchanged(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<ReportedTrial> trials = new ArrayList<>();
    for (int trial = 1 + random.nextInt(5); trial > 0; trial--) {
      List<Period> periods = new ArrayList<>();
      double time = random.nextInt(3);
      for (int left = 1 + random.nextInt(6); left > 0; left--) {
        double end = time + Math.exp(2 * random.nextGaussian());
        periods.add(
            new Period(
                pick(STATES, random),
                time,
                end,
                random.nextBoolean() ? Double.NaN : 2 * random.nextDouble(),
                left == 1 && !periods.isEmpty() && random.nextBoolean()));
        time = end + (random.nextInt(4) == 0 ? 1 : 0);
      }
      Map<String, String> labels =
          random.nextBoolean()
              ? Map.of()
              : Map.of(
                  "condition", pick(LABELS.subList(2, 11), random), "eye", pick(STATES, random));
      trials.add(
          new ReportedTrial(
              pick(LABELS, random),
              "t" + trial,
              labels,
              random.nextBoolean() ? Double.NaN : 9 * random.nextDouble(),
              periods,
              ContrastTrack.NONE));
    }
    StringWriter text = new StringWriter();
    PeriodsCsv.write(new DataSet(trials), Exclusions.PAPER, text);
    assertReadsAs(new DataSet(trials), text.toString());
  }

  @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
  void aTableOfReportsReadsBackUnchanged(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<ReportedTrial> trials = new ArrayList<>();
    for (int trial = 1 + random.nextInt(5); trial > 0; trial--) {
      double[] times = random.doubles(1 + random.nextInt(8), 0.01, 60).sorted().toArray();
      trials.add(
          ReportedTrial.tracking(
              pick(LABELS, random),
              Integer.toString(trial),
              9 * random.nextDouble(),
              random.nextBoolean() ? States.DOMINANCE : States.SUPPRESSION,
              times,
              random.doubles(times.length, 0.001, 1.5).toArray()));
    }
    StringWriter text = new StringWriter();
    ReportsCsv.write(new DataSet(trials), text);
    assertReadsAs(new DataSet(trials), text.toString());
  }

  @Property(tries = 2000, seed = "3", shrinking = ShrinkingMode.OFF)
  void aMutatedFileGivesAResultOrAClearError(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] bytes = mutated(pick(wholeFiles, random), random);
    // The limit only turns a hang into a failure.
    Imported imported =
        assertTimeoutPreemptively(Duration.ofMinutes(2), () -> lab.read(bytes).imported());
    assertEquals(imported.failures().isEmpty(), !imported.data().trials().isEmpty());
    for (BadInputException fault : imported.failures()) {
      assertTrue(
          fault.place().startsWith("p1.dat") && !fault.remedy().isEmpty(), fault.getMessage());
      assertFalse(
          fault.getMessage().matches("(?s).*(Exception|java\\.|fault of the product).*"),
          fault.getMessage());
    }
    assertArrayEquals(
        bytes, Files.readAllBytes(lab.folder().resolve("p1.dat")), "the source is untouched");
  }

  private void assertReadsAs(DataSet expected, String text) {
    Imported imported = lab.read(text).imported();
    assertTrue(
        expected.equals(imported.data()),
        () -> text + imported.failures() + imported.notes() + imported.data());
  }

  private static byte[] mutated(byte[] whole, Random random) {
    byte[] bytes =
        random.nextInt(5) == 0
            ? Arrays.copyOf(whole, 1 + random.nextInt(whole.length))
            : whole.clone();
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      int at = random.nextInt(bytes.length);
      switch (random.nextInt(3)) {
        case 0 -> bytes[at] = (byte) random.nextInt(256);
        case 1 -> bytes[at] = bytes[random.nextInt(bytes.length)];
        default -> bytes[at] ^= (byte) (1 << random.nextInt(8));
      }
    }
    return bytes;
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
