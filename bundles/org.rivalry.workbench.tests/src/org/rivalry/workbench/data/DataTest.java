package org.rivalry.workbench.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.data.Exclusions;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.statistics.Analysed;
import org.rivalry.views.canvas.FigureCanvas;
import org.rivalry.views.table.ResultTable;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.WindowTestBase;
import org.rivalry.workbench.editor.ExperimentEditor;
import org.rivalry.workbench.projects.Projects;

class DataTest extends WindowTestBase {
  private final ImportSteps steps = new ImportSteps(this::await);

  private static final String TEXT = "format = 1  # a comment\n";
  private static final String CODED =
      "Observer,State,Duration\nk,-1,2.5\nk,-2,0.5\nk,1,3\nk,-1,1.5\n";

  /** Eight periods for each of three participants, of which the paper's rules keep three. */
  private static String reports() {
    StringBuilder text =
        new StringBuilder("participant,trial,rate_db_per_s,time_s,report,contrast\n");
    for (int participant = 1; participant <= 3; participant++) {
      double[] times = {3, 6, 9, 12, 15, 15.25, 18.25, 21.25 + participant / 100.0};
      for (int i = 0; i < times.length; i++) {
        text.append(
            "p"
                + participant
                + ",1,4.2,"
                + times[i]
                + (i % 2 == 0 ? ",suppression,0.1\n" : ",breakthrough,0.5\n"));
      }
    }
    return text.toString();
  }

  @Test
  void aDroppedBidsFolderShowsItsEventsAndNotItsOtherTables() throws Exception {
    ExperimentEditor editor = open(TEXT);
    Path participants =
        write("lab/bids/participants.tsv", "participant_id\tgroup\nsub-01\tcontrol\n");
    write(
        "lab/bids/sub-01/beh/sub-01_task-br_events.tsv",
        "onset\tduration\ttrial_type\n1\t2.5\tleft\n3.5\t2\tright\n");
    inNextDialog(
        dialog -> {
          steps.answer(dialog, "Rivalry", "The files list", 1);
          assertEquals(List.of("sub-01"), table(dialog, "participants").texts("participant"));
          Widgets.click(dialog, "Change…");
          await(
              "the events' columns",
              () ->
                  Widgets.named(dialog, Combo.class, "State")
                      .getText()
                      .equals("trial_type (guess)"));
          assertEquals(List.of("left", "right"), table(dialog, "periods").texts("state"));
          finish(dialog);
        });
    drop(participants.getParent());
    assertEquals(
        List.of("../data/bids"), editor.checkedRequest().experiment().data().get(0).paths());
  }

  @Test
  void aDroppedFolderIsCopiedAndImportedAsOneStepOfUndo() throws Exception {
    ExperimentEditor editor = open(TEXT);
    Path original = write("lab/week 1/reports.csv", reports());
    inNextDialog(dialog -> finish(dialog));
    drop(original.getParent());
    assertEquals(
        TEXT + "\n[[data]]\nfiles = [\"../data/week 1\"]\n", editor.document().document().get());
    assertEquals(-1, Files.mismatch(original, place.resolve("study/data/week 1/reports.csv")));
    awaitLine("Exclusions", "9/24");
    command("org.eclipse.ui.edit.undo");
    assertEquals(TEXT, editor.document().document().get());
  }

  @Test
  void theAnswersChooseTheReadingWhichIsStoredSpeltOut() throws Exception {
    ExperimentEditor editor = open(TEXT);
    for (String name : List.of("anna", "ben", "cleo")) {
      // Presses of 0.6 s may be slow taps or brief holds, and everyone is subject 1.
      write(
          "lab/taps/" + name + ".csv",
          "subject,key,time,duration\n1,left,1,0.6\n1,right,3,0.62\n1,left,6,0.58\n1,right,%s,0.6\n"
              .formatted(10 + name.charAt(0) - 'a'));
    }
    inNextDialog(
        dialog -> {
          steps.next(dialog);
          assertTrue(
              Widgets.all(dialog, Button.class).stream().noneMatch(Button::getSelection),
              "no answer is filled in");
          assertFalse(Widgets.button(dialog, "Next >").isEnabled());
          Widgets.click(dialog, "< Back");
          steps.answer(dialog, "Rivalry", "They tapped", 5);
          assertShows(dialog, "The lab ran 5 participants, but the files have 1");
          assertFalse(Widgets.button(dialog, "Finish").isEnabled());
          Widgets.click(dialog, "< Back");
          Widgets.named(dialog, Text.class, "Participants").setText("3");
          steps.next(dialog);
          assertEquals(
              List.of("anna", "ben", "cleo"), table(dialog, "participants").texts("participant"));
          assertEquals(List.of("3", "3", "3"), table(dialog, "participants").texts("periods"));
          finish(dialog);
        });
    drop(place.resolve("lab/taps"));
    DataOptions stored = editor.checkedRequest().experiment().data().get(0).options();
    assertTrue(stored.strict());
    assertEquals(
        Map.of("paradigm", "rivalry", "response", "tap", "participants", "3"),
        stored.facts().given());
    assertEquals(
        List.of("reports", "s"),
        List.of(stored.text(Setting.SHAPE), stored.text(Setting.TIME_UNIT)));
    assertEquals(Map.of("left", "left", "right", "right"), stored.states());
    awaitLine("ben", "3/4");
    assertFalse(Widgets.text(window()).contains("not confirmed"));
  }

  @Test
  void codesThatAreNotPlainAreNamedWithALivePreview() throws Exception {
    ExperimentEditor editor = open(TEXT);
    Path file = write("lab/coded.csv", CODED);
    inNextDialog(
        dialog -> {
          Widgets.click(dialog, "Copy the files into the project's data folder");
          steps.knowNothing(dialog);
          await(
              "the guess",
              () ->
                  Widgets.named(dialog, Combo.class, "Participant")
                      .getText()
                      .equals("Observer (guess)"));
          assertFalse(Widgets.button(dialog, "Finish").isEnabled());
          assertEquals("Choose…", Widgets.named(dialog, Combo.class, "-2").getText());
          Map.of("-2", "mixed", "-1", "house", "1", "face")
              .forEach((code, state) -> Widgets.named(dialog, Combo.class, code).setText(state));
          await(
              "the periods",
              () ->
                  table(dialog, "periods")
                      .texts("state")
                      .equals(List.of("house", "mixed", "face", "house")));
          Widgets.named(dialog, Combo.class, "Frame rate").setText("0");
          assertFalse(Widgets.button(dialog, "Finish").isEnabled());
          Widgets.named(dialog, Combo.class, "Frame rate").setText("");
          finish(dialog);
        });
    drop(file);
    DataSource saved = editor.checkedRequest().experiment().data().get(0);
    assertEquals(List.of(file.toString()), saved.paths());
    assertEquals(Map.of("-2", "mixed", "-1", "house", "1", "face"), saved.options().states());
    assertEquals(Map.of(), saved.options().columns(), "guesses are not written down");
  }

  @Test
  void rivalReadingsAreOfferedAndTheChosenOneIsSaved() throws Exception {
    ExperimentEditor editor = open(TEXT);
    Path file =
        write(
            "lab/seen.csv",
            "Gesehen,duration\nHaus,2.5\nAuto,1\nHaus,3\nAuto,1.5\nHaus,2\nAuto,5\n");
    inNextDialog(
        dialog -> {
          steps.knowNothing(dialog);
          assertShows(dialog, "6 periods, mean 2.5 s");
          assertFalse(Widgets.button(dialog, "Finish").isEnabled());
          Widgets.click(dialog, "'Gesehen' says what was seen.");
          steps.next(dialog);
          assertShows(dialog, "Reading not confirmed");
          Widgets.click(dialog, "Change…");
          await(
              "the form",
              () -> Widgets.named(dialog, Combo.class, "State").getText().equals("Gesehen"));
          finish(dialog);
        });
    drop(file);
    assertEquals(
        DataOptions.NONE.withColumn(Role.STATE, "Gesehen").with(Setting.SHAPE, "periods"),
        editor.checkedRequest().experiment().data().get(0).options());
  }

  @Test
  void anEntrysMappingCanBeChangedAndCancelChangesNothing() throws Exception {
    write("study/data/a.csv", "state,duration,other\nleft,2.5,7.5\nright,3,9\n");
    String text = TEXT + "[[data]]\nfiles = '../data/a.csv'  # pilot\nmargin = '5%'\n";
    ExperimentEditor editor = open(text);
    Widgets.turnTo(window(), "Data");
    for (String button : List.of("Cancel", "Finish")) {
      assertEquals(text, editor.document().document().get());
      inNextDialog(
          dialog -> {
            steps.knowNothingMore(dialog);
            Widgets.click(dialog, "Change…");
            await(
                "the columns",
                () -> Widgets.named(dialog, Combo.class, "Duration").indexOf("other") >= 0);
            Widgets.named(dialog, Combo.class, "Duration").setText("other");
            await(
                "the periods",
                () -> table(dialog, "periods").texts("duration_s").equals(List.of("7.5", "9")));
            Widgets.click(dialog, button);
          });
      Widgets.click(window(), "Reading…");
    }
    assertEquals(text + "columns = { duration = \"other\" }\n", editor.document().document().get());
  }

  @Test
  void resultsFollowTheRulesAndTheMargin() throws Exception {
    write("study/data/reports.csv", reports());
    ExperimentEditor editor = open(TEXT + "[[data]]\nfiles = [\"../data\"]\n");

    editor.showPage(DataView.EDITOR_PAGE);
    awaitLine("p2", "3/8");
    unfold("Methods");
    awaitResults("We removed the first 2 periods of each percept");
    chooseFirstBelow("p1: 3/8 kept");
    await(
        "the first trial's track",
        () ->
            Widgets.all(window(), FigureCanvas.class).stream()
                .anyMatch(
                    canvas ->
                        canvas
                            .figure()
                            .filter(figure -> figure.title().equals("p1, trial 1, 4.2 dB/s"))
                            .isPresent()));
    awaitWords("Removes 12 periods in 3 trials.");
    Widgets.enter(window(), "Equivalence margin", "5 %");
    awaitWords("are equivalent within 5%");
    Widgets.click(window(), "Drop periods up to");
    awaitLine("p2", "4/8");
    awaitWords("is not shown");
    Widgets.enter(window(), "Drop each state's first", "1");
    awaitLine("Exclusions", "18/24");
    Widgets.enter(window(), "Drop each state's first", "-1");
    assertShows(window(), "whole number");
    assertEquals(
        new Exclusions(33.98, 1, 0),
        Analysed.of(
                editor.document().experiment().orElseThrow().data().get(0),
                editor.document().data(),
                Progress.NONE)
            .study()
            .exclusions());
  }

  @Test
  void theRulesForParticipantsShowWhatTheyRemoveAndTheResultsFollow() throws Exception {
    StringBuilder trials = new StringBuilder("participant,condition,rt,timeout\n");
    for (int i = 0; i < 40; i++) {
      boolean timeout = i < 3;
      double wait = i == 39 ? 7 : 2 + i % 2 + i % 7 / 10.0;
      trials.append("p" + (1 + i / 10) + (i % 2 == 0 ? ",upright," : ",inverted,"));
      trials.append((timeout ? 8 : wait) + "," + timeout + "\n");
    }
    write("study/data/bcfs.csv", trials.toString());
    String text = TEXT + "[[data]]\nfiles = [\"../data\"]\n";
    ExperimentEditor editor = open(text);

    editor.showPage(DataView.EDITOR_PAGE);
    Stream.of("Time-outs", "Sentences in APA style", "Methods").forEach(this::unfold);
    awaitResults("Of 40 trials, 3 (7.5%) timed out.");
    awaitWords("The results lead with");
    Widgets.click(window(), "Drop if time-outs are over");
    awaitWords("Removes p1 (30%).");
    awaitResults("all 3 have both levels");
    Widgets.click(window(), "Drop outliers beyond");
    awaitWords("Removes 0 periods in 0 trials.");
    Widgets.enter(window(), "Drop outliers beyond", "2,5");
    awaitWords("Removes 1 period in 1 trial.");
    awaitResults("more than 2.5 standard deviations");
    inNextDialog(
        dialog -> {
          Widgets.click(dialog, "Select All");
          Widgets.click(dialog, "OK");
        });
    Widgets.click(window(), "Measures…");
    awaitResults("The geometric mean suppression duration");
    String written = editor.document().document().get();
    assertTrue(written.contains("max_timeouts = \"20%\"\n"), written);
    assertTrue(written.contains("outliers = \"2.5sd\"\n"), written);
  }

  @Test
  void missingFilesAreNamed() throws Exception {
    open(TEXT + "[[data]]\nfiles = [\"../gone.csv\"]\n").showPage(DataView.EDITOR_PAGE);
    awaitWords("../gone.csv: There is no such file");
  }

  @Test
  void theMenuOpensAnEmptyWizardUnlessTheExperimentHasErrors() throws Exception {
    ExperimentEditor editor = open(TEXT);
    inNextDialog(
        dialog -> {
          assertFalse(Widgets.button(dialog, "Finish").isEnabled());
          Widgets.click(dialog, "Cancel");
        });
    command("importData");
    editor.document().document().set(TEXT + "colour = 1\n");
    expectMessage("line 2", "OK");
    command("importData");
  }

  private void drop(Path path) throws Exception {
    DataDrop.dropped(page, Projects.find(place.resolve("study")).orElseThrow(), List.of(path));
    settle();
  }

  private void finish(Shell dialog) {
    await("the files to be read", () -> Widgets.button(dialog, "Finish").isEnabled());
    Widgets.click(dialog, "Finish");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(place.resolve(name).getParent());
    return Files.writeString(place.resolve(name), text);
  }

  private void chooseFirstBelow(String label) {
    Widgets.choose(window(), "Show", label);
    Widgets.choose(
        window(), "Show part", Widgets.named(window(), Combo.class, "Show part").getItem(1));
  }

  private void awaitResults(String words) {
    await(
        words,
        () ->
            Widgets.all(window(), StyledText.class).stream()
                .anyMatch(text -> text.getText().contains(words)));
  }

  private void awaitLine(String label, String kept) {
    await(
        label + " " + kept,
        () ->
            Widgets.all(window(), Combo.class).stream()
                .anyMatch(list -> list.indexOf(label + ": " + kept + " kept") >= 0));
  }

  private static Table table(Shell dialog, String name) {
    return Widgets.all(dialog, ResultTable.class).stream()
        .map(ResultTable::table)
        .filter(table -> table.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
