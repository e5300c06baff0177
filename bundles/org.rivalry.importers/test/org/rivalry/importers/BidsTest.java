package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.rivalry.importers.Lab.assertHolds;
import static org.rivalry.importers.Lab.utf8;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.common.Progress;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Note;

/** A synthetic BIDS data set of two participants. */
class BidsTest {
  private static final String EVENTS = "onset\tduration\ttrial_type\n1\t2.5\tleft\n3.5\t2\tright\n";

  private final Map<String, byte[]> files = new HashMap<>();
  private Lab lab;

  @BeforeEach
  void writeStudy(@TempDir Path folder) {
    lab = new Lab(folder);
    add("dataset_description.json", "{}");
    add(
        "participants.tsv",
        "participant_id\tgroup\tage\tduration\nsub-01\tcontrol\t20\t1\nsub-02\tpatient\t61\t9\n");
    add("sub-01/sub-01_sessions.tsv", "session_id\tdrug\nses-a\tplacebo\nses-b\tactive\n");
    add("sub-01/ses-a/eeg/sub-01_ses-a_task-br_run-01_events.tsv", EVENTS);
    add("sub-01/ses-b/eeg/sub-01_ses-b_task-br_run-02_events.tsv", EVENTS);
    add("sub-02/ses-a/eeg/sub-02_ses-a_task-br_run-01_events.tsv", EVENTS);
    add("sub-02/ses-a/eeg/sub-02_ses-a_task-br_run-01_channels.tsv", "name\ttype\nOz\tEEG\n");
    add("sub-02/ses-a/eeg/sub-02_ses-a_task-br_run-01_eeg.eeg", "\0\1\2");
    add("derivatives/clean/sub-02/sub-02_task-br_events.tsv", EVENTS);
    add("phenotype/scores.tsv", "participant_id\tscore\nsub-01\t3\n");
  }

  private void add(String name, String text) {
    files.put("study/" + name, utf8(text));
    lab.write("study/" + name, utf8(text));
  }

  private List<String> levels(String factor, String path, String... flags) {
    return lab.load(path, flags).data().trials().stream()
        .map(trial -> trial.level(factor))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"study", "study.zip"})
  void onlyTheEventsAreReadWithFactorsFromTablesAndNames(String path) {
    lab.write("study.zip", Lab.zip(files));
    assertEquals(List.of("sub-01", "sub-01", "sub-02"), levels("participant", path));
    assertEquals(List.of("control", "control", "patient"), levels("group", path, "by group"));
    assertEquals(List.of("a", "b", "a"), levels("session", path, "by session"));
    assertEquals(List.of("1", "2", "1"), levels("run", path, "by run;ses"));
    assertEquals(List.of("a", "b", "a"), levels("condition", path, "column condition=ses"));
    assertEquals(
        List.of("placebo", "active"), levels("drug", path, "by drug", "where group=Control"));
    assertEquals(List.of("sub-01"), levels("participant", path, "where run=1;participant!=sub-02"));
  }

  @Test
  void aPartOfTheDataSetStillHasItsFactors() {
    assertEquals(List.of("patient"), levels("group", "study/sub-02", "by group"));
    assertEquals(List.of("sub-02"), levels("participant", "study/derivatives"));
  }

  @Test
  void anEventsOwnColumnGoesBeforeAFactor() {
    assertEquals("left 2.5", lab.load("study/sub-02", "where duration=2.5").periods());
  }

  @Test
  void aDropRuleMayJoinFactorsAndColumns() {
    DataOptions options = DataOptions.NONE.withDrop(List.of("age>60&trial_type=right", "ses=b"));
    DataSource source = new DataSource("", List.of("study"), options);
    assertEquals(
        "left 2.5, right 2 | left 2.5",
        new Lab.Result(Importers.builtIn().load(source, lab.folder(), Progress.NONE)).periods());
  }

  @Test
  void twoTasksAreNotPooledInSilence() {
    add("sub-02/ses-a/eeg/sub-02_ses-a_task-replay_events.tsv", EVENTS);
    assertHolds(lab.load("study").notes(Note.Kind.WARNING), "--where task=br", "--by task");
    assertFalse(lab.load("study", "by task").notes(Note.Kind.WARNING).contains("tasks"));
    add("sub-02/ses-a/eeg/sub-02_ses-a_task-rest_events.tsv", "onset\tduration\n");
    assertEquals(3, lab.load("study", "where task=br").data().trials().size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFparticipant_id\tgroup\r\n\r\nsub-02\t patient \r\nsub-01\tcontrol\r\n",
        "group;Participant_ID\n\"control\";1\n\"patient\";2",
        "participant_id\tgroup\tnote\nsub-01\tcontrol\t\"tired\" today\nsub-03\tx\t\"5\nsub-02\tpatient\n",
        "subject,group\n01,control\n02,patient\n"
      })
  void aTableOfParticipantsMayHaveBeenEditedByHand(String table) {
    add("participants.tsv", table);
    assertEquals(List.of("control", "control", "patient"), levels("group", "study", "by group"));
  }

  @Test
  void aParticipantWhoIsMissingOrListedTwiceIsNamed() {
    add("participants.tsv", "participant_id\tgroup\nsub-01\tcontrol\nsub-01\tpatient\n");
    assertHolds(
        lab.load("study", "by group").notes(Note.Kind.WARNING),
        "gives sub-01 more than one 'group'",
        "gives sub-02 no 'group'");
  }

  @Test
  void eventsHideOnlyTheBehaviouralTableOfTheirOwnRun() {
    add("sub-02/ses-a/beh/sub-02_ses-a_task-br_beh.tsv", EVENTS);
    add("sub-02/ses-a/beh/sub-02_ses-a_task-br_run-01_beh.tsv", EVENTS);
    assertEquals(3, lab.load("study").data().trials().size());
    add("sub-02/ses-a/beh/sub-02_ses-a_task-br_run-02_beh.tsv", EVENTS);
    add("sub-02/ses-b/beh/sub-02_ses-b_task-br_beh.tsv", EVENTS);
    add("sub-02/ses-a/beh/sub-02_ses-a_task-cube_beh.tsv", EVENTS);
    add("sub-03/ses-a/beh/sub-03_ses-a_task-br_beh.tsv", EVENTS);
    assertEquals(7, lab.load("study").data().trials().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"study", "study.zip"})
  void aTableInheritsTheSidecarsAboveItThatShareItsEntities(String path) throws IOException {
    List<String> inherited =
        List.of(
            "events.json",
            "task-br_events.json",
            "sub-02/sub-02_task-br_events.json",
            "sub-02/ses-a/eeg/sub-02_ses-a_task-br_run-01_events.json");
    inherited.forEach(name -> add(name, name));
    add("task-br_beh.json", "another suffix");
    add("task-cube_events.json", "another task");
    add("task-br_acq-x_events.json", "an entity that the table lacks");
    add("sub-01/task-br_events.json", "another folder");
    lab.write("study.zip", Lab.zip(files));
    List<String> read = new ArrayList<>();
    try (FileSearch search = new FileSearch(Progress.NONE)) {
      for (FileSearch.Found found : search.find(List.of(path), lab.folder())) {
        if (found.whySkipped().isEmpty() && found.name().contains("sub-02")) {
          for (SourceFile sidecar : found.open().sidecars()) {
            read.add(new String(sidecar.bytes(), StandardCharsets.UTF_8));
          }
        }
      }
    }
    assertEquals(inherited, read);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"duration\": {\"Units\": ", "", "[1]"})
  void aBrokenSidecarIsNamed(String text) {
    add("task-br_events.json", text);
    assertHolds(
        lab.load("study/sub-02").failure(), "task-br_events.json is empty or not valid JSON");
  }

  @Test
  void aDataSetWithNoEventsGivesItsBehaviouralTables() {
    lab.write("other/participants.tsv", utf8("participant_id\tgroup\nsub-07\tcontrol\n"));
    lab.write("other/sub-07/beh/sub-07_task-cfs_beh.tsv", utf8("trial\tbreakthrough\n1\t2.5\n"));
    assertEquals(List.of("control"), levels("group", "other", "by group"));
  }
}
