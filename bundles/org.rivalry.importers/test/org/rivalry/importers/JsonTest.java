package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.rivalry.importers.Lab.assertHolds;
import static org.rivalry.importers.Lab.utf8;

import com.google.gson.JsonPrimitive;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.data.source.Note;

/** Synthetic files in the forms that jsPsych and JATOS save. */
class JsonTest {
  private static final String WELCOME =
      """
      {"rt":900,"stimulus":"<p class=\\"a\\">Hello, [you]</p>","response":{"subject":"ann"},
       "trial_type":"survey-text","trial_index":0,"time_elapsed":1000}""";
  private static final String FIRST =
      """
      {"rt":2500,"response":"f","task":"cfs","trial_type":"image-keyboard-response",
       "trial_index":1,"time_elapsed":4000,"internal_node_id":"0.0-1.0"}""";
  private static final String SECOND =
      """
      {"rt":1250.0,"response":"j","task":"cfs","trial_type":"image-keyboard-response",
       "trial_index":2,"time_elapsed":6000,"plugin_version":"2.0.0"}""";
  static final String RUN = "[" + WELCOME + "," + FIRST + "," + SECOND + "]";
  private static final String TRIALS = "suppression 2.5 | suppression 1.25";
  private static final String[] BREAKING = {"where task=cfs", "shape trials"};

  private Lab lab;

  @BeforeEach
  void makeLab(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[A,B,C]",
        "\uFEFF [\r\n\tA,\r\n\tB,\r\n\tC\r\n]\r\n",
        "{\"trials\":[A,B,C]}",
        "A\nB\nC\n",
        "ABC",
        "[A][B][C]",
        "// saved today\n[A,B,C]",
        "[[A,B],[C]]",
        "{\"x1\":{\"data\":[A,B,C]}}",
        "{\"browser\":\"x\"}\n[A,B,C]"
      })
  void oneRunIsTheSameHoweverItIsWrapped(String form) {
    String json = form.replace("C", SECOND).replace("B", FIRST).replace("A", WELCOME);
    Lab.Result result = lab.read(json, BREAKING);
    assertEquals(TRIALS, result.periods());
    assertEquals(1, result.data().participants().size());
    assertEquals(
        result.data(), lab.read(json.getBytes(StandardCharsets.UTF_16LE), BREAKING).data());
  }

  @Test
  void severalRunsAreNotPooled() {
    Lab.Result result = lab.read(RUN + "\n" + RUN, BREAKING);
    assertEquals(TRIALS + " | " + TRIALS, result.periods());
    assertEquals(2, result.data().participants().size());
    assertHolds(result.notes(Note.Kind.WARNING), "--column participant=");
    assertEquals(
        List.of("p1"),
        lab.read(RUN + RUN, "where task=cfs", "shape trials", "column participant=")
            .data()
            .participants());
  }

  @Test
  void aParticipantWhoIsNamedOnceHoldsForTheRun() {
    String runs = RUN + RUN.replace("ann", "bob");
    assertEquals(
        List.of("ann", "bob"),
        lab.read(runs, "where task=cfs", "shape trials", "column participant=response.subject")
            .data()
            .participants());
    String ann = "{\"subject\":\"ann\"}";
    String bob = ann.replace("ann", "bob");
    for (String joined : List.of(ann + RUN + bob + RUN, RUN + ann + RUN + bob)) {
      assertEquals(List.of("ann", "bob"), lab.read(joined, BREAKING).data().participants());
    }
    String asText = new JsonPrimitive(RUN).toString();
    String table =
        "[{\"subject\":\"a\",\"data\":" + asText + "},{\"subject\":\"b\",\"data\":" + RUN + "}]";
    assertEquals(List.of("a", "b"), lab.read(table, BREAKING).data().participants());
    assertEquals(
        List.of("a", "b"),
        lab.read(table.replace("subject", "workerId"), BREAKING).data().participants());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'rt':[1000,3500,4750],'key':['left','right','left']",
        "'rt':'[1000,3500,4750]','key':'[\\'left\\',\\'right\\',\\'left\\']'",
        "'presses':[{'key':'left','rt':1000},{'key':'right','rt':3500},{'key':'left','rt':4750}]"
      })
  void aTrialMayHoldItsReports(String members) {
    String json = "[{" + members + ",'trial_type':'rivalry','trial_index':0,'time_elapsed':9000}]";
    assertHolds(lab.read(json.replace('\'', '"')).periods(), "left 2.5, right 1.25");
  }

  @Test
  void inAFolderOnlyJsPsychsJsonIsReadAndNotBesideItsCsv() {
    lab.write("all/p1.json", utf8(RUN));
    lab.write("all/p2.json", utf8(RUN));
    lab.write("all/p2.csv", utf8("task,rt,time_elapsed\ncfs,3000,4000\n"));
    lab.write("all/metadata.json", utf8("{\"trial_index\":{\"Description\":\"A count\"}}"));
    assertEquals(TRIALS + " | suppression 3", lab.load("all", BREAKING).periods());
  }

  @Test
  void aTableUnderALineOfJsonIsStillATable() {
    assertEquals(
        "left 2, right 3",
        lab.read("{\"monitor\": 2}\nstate,duration\nleft,2\nright,3\n").periods());
  }

  @Test
  void faultsAreNamed() {
    assertHolds(lab.read(RUN.substring(0, RUN.length() - 1)).failure(), "cut short");
    assertHolds(lab.read(RUN.replace("2500,", "2500 ")).failure(), "line 2", "not valid JSON");
    assertHolds(lab.read("[]").failure(), "no rows");
    assertHolds(lab.read("[{\"a\":" + "[".repeat(100_000)).failure(), "nested");
  }
}
