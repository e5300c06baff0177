package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.rivalry.importers.Lab.assertHolds;
import static org.rivalry.importers.Lab.utf8;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The units and value labels that a file declares. */
class CodebookTest {
  private static final String EVENTS = "study/sub-01/beh/sub-01_task-br_events";

  private Lab lab;

  @BeforeEach
  void writeStudy(@TempDir Path folder) {
    lab = new Lab(folder);
    lab.write("study/dataset_description.json", utf8("{}"));
    lab.write(
        EVENTS + ".tsv",
        utf8("onset\tduration\ttrial_type\tcondition\n0\t2400\t1\t7\n2400\t1200\t2\t7\n"));
  }

  @Test
  void bidsTimesAreSecondsHoweverLong() {
    assertEquals("1 2400, 2 1200", lab.load("study").periods());
    assertEquals("1 2.4, 2 1.2", lab.load("study", "time-unit ms").periods());
  }

  @ParameterizedTest
  @CsvSource({"ms, '1 2.4, 2 1.2'", "millisecond, '1 2.4, 2 1.2'", "Frames, '1 40, 2 20'"})
  void theNearestSidecarGivesTheUnit(String unit, String periods) {
    lab.write("study/task-br_events.json", utf8(units("us")));
    lab.write(EVENTS + ".json", utf8(units(unit)));
    assertEquals(periods, lab.load("study").periods());
  }

  @Test
  void anUnknownUnitIsNotGuessed() {
    lab.write(EVENTS + ".json", utf8(units("samples")));
    assertHolds(lab.load("study").failure(), "'samples'");
  }

  @Test
  void levelsNameStatesAndConditionsAndTheOptionsOverrideThem() {
    lab.write(
        "study/events.json",
        utf8(
            """
            {"trial_type": {"Levels": {"1": "Face", "2": {"Description": "A mixture was seen."}}},
             "condition": {"Levels": {"7": "placebo"}}}
            """));
    assertEquals("face 2400, mixed 1200", lab.load("study", "where condition=placebo").periods());
    Lab.Result told = lab.load("study", "state 2=house", "where condition=7");
    assertEquals("face 2400, house 1200", told.periods());
    assertEquals("placebo", told.data().trials().get(0).level("condition"));
  }

  @Test
  void havensLabelsNameStatesAndUnits() throws IOException {
    Lab.Result result = lab.read(RDataTest.file("haven.rds"));
    assertEquals("left 2.5, right 1.25, left 3, mixed 4.75", result.periods());
  }

  private static String units(String unit) {
    return "{'onset': {'Units': '%1$s'}, 'duration': {'Units': '%1$s'}}"
        .formatted(unit)
        .replace('\'', '"');
  }
}
