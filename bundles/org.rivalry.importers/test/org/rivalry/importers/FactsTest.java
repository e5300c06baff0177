package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rivalry.importers.Lab.assertHolds;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.Note;

/** What the lab ran selects among the readings, and checks the one that is taken. */
class FactsTest {
  /** Presses of 0.6 s at 1, 3, 6 and 10 s: slow taps, or brief holds. */
  private static final String PRESSES =
      "key,time,duration\nleft,1,0.6\nright,3,0.62\nleft,6,0.58\nright,10,0.6\n";

  private static final String TRIALS = "trial,rt\n1,2.5\n2,1.5\n3,4\n4,3\n";
  private Lab lab;

  @BeforeEach
  void makeLab(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void theResponseChoosesBetweenTapsAndHeldKeys() {
    Lab.Result tapped = lab.read(PRESSES, "expect paradigm=rivalry,response=tap,participants=1");
    assertEquals("left 2, right 3, left 4, right 0 cut", tapped.periods());
    assertHolds(tapped.notes(Note.Kind.GUESS), "One reading is of rivalry with taps");
    assertTrue(tapped.imported().confirmed());
    assertHolds(
        lab.read(PRESSES, "expect response=hold").periods(), "left 0.6, mixed 1.4, right 0.62");
    assertHolds(
        lab.read(PRESSES, "expect paradigm=rivalry").failure(),
        "More than one reading is of rivalry");
  }

  @Test
  void aReadingThatContradictsAFactIsNeverTaken() {
    String taps = PRESSES.replace("0.6", "0.1").replace("0.58", "0.11");
    assertHolds(
        lab.read(taps, "expect paradigm=rivalry,response=hold").failure(),
        "held keys",
        "reads as taps",
        "0.1");
    assertHolds(
        lab.read(taps, "shape reports", "expect paradigm=bcfs").failure(), "b-CFS", "rivalry");
    assertHolds(
        lab.read(TRIALS, "expect paradigm=rivalry").failure(),
        "The lab ran rivalry",
        "reads as b-CFS");
    assertFalse(
        lab.read("state,duration\n" + "left,2\nright,3\n".repeat(4), "expect paradigm=bcfs")
            .failure()
            .isEmpty());
  }

  @Test
  void aCountThatFailsIsNamedWithBothNumbers() {
    assertHolds(lab.read(TRIALS, "expect participants=17").failure(), "17 participants", "have 1");
    assertHolds(lab.read(TRIALS, "expect trials=5:6").failure(), "5 to 6 trials", "p1 has 4");
    assertHolds(lab.read(TRIALS, "expect trial_length=3.8s").failure(), "3.8 s", "lasts 4 s");
    assertEquals(4, lab.read(TRIALS, "expect trials=4,trial_length=1min").data().trials().size());
    assertHolds(
        lab.read(PRESSES, "shape reports", "expect trial_length=60s").failure(),
        "60 s",
        "9 s or less");
  }

  @Test
  void whatIsMissingToConfirmDependsOnTheParadigm() {
    assertEquals(List.of("paradigm", "participants"), lab.read(TRIALS).imported().missingFacts());
    assertEquals(
        List.of("response"),
        lab.read(PRESSES, "shape keys", "expect paradigm=rivalry,participants=1")
            .imported()
            .missingFacts());
    assertTrue(
        lab.read(
                "participant,trial,rate_db_per_s,time_s,report,contrast\np,1,2,5,suppression,0.1\np,1,2,8,breakthrough,1\n")
            .imported()
            .confirmed());
  }

  @Test
  void theCountOfPeopleFindsTheFilesTheirNamesOrAColumn() {
    for (String name : List.of("ab_1", "ab_2", "cd_1", "cd_2", "ef_1", "ef_2")) {
      lab.write(
          "study/" + name + ".csv",
          Lab.utf8("subject,trial,rt\n1,1,2.5\n1,2,1." + name.hashCode() % 1000 + "\n"));
    }
    assertHolds(lab.load("study").notes(Note.Kind.WARNING), "--column participant=file:name");
    assertEquals(6, lab.load("study", "expect participants=6").data().participants().size());
    Lab.Result three = lab.load("study", "expect participants=3");
    assertEquals(List.of("ab", "cd", "ef"), three.data().participants());
    assertHolds(three.notes(Note.Kind.GUESS), "--column participant=file:1");
    String two =
        "a,b,state,duration\n"
            + Stream.of("x,k", "x,m", "y,k", "y,m")
                .map(who -> (who + ",left,2\n" + who + ",right,3\n").repeat(3))
                .collect(Collectors.joining());
    assertHolds(
        lab.read(two, "expect participants=2").failure(),
        "--column participant=a",
        "--column participant=b");
  }

  @Test
  void peopleWhomAColumnTellsApartAreNeverJoinedToMeetACount() {
    String text =
        "subject,group,trial,rt\n"
            + IntStream.range(0, 24)
                .mapToObj(
                    i -> "%s,%s,%s,2.%s\n".formatted(i / 6, i < 12 ? "old" : "young", i % 6, i))
                .collect(Collectors.joining());
    assertHolds(lab.read(text, "expect participants=2").failure(), "2 participants", "have 4");
  }

  @Test
  void theCountOfTrialsFindsTheirColumn() {
    String text =
        "part,state,duration\n"
            + "a,left,2\na,right,3\n".repeat(3)
            + "b,left,1\nb,right,4\n".repeat(3);
    assertEquals(2, lab.read(text, "expect trials=2").data().trials().size());
  }

  @Test
  void screensOfSeveralTasksAreAskedAboutAndTheirCountTellsThemApart() {
    String text =
        "rt,trial_type,time_elapsed\n9000,instructions,9000\n2500,face,12000\n1500,face,14000\n400,filler,15000\n500,filler,16000\n450,filler,17000\n";
    assertHolds(lab.read(text).failure(), "trial_type=face", "trial_type=filler");
    assertEquals(
        "suppression 2.5 | suppression 1.5",
        lab.read(text, "expect paradigm=bcfs,trials=2").periods());
  }

  @Test
  void aDominantPerceptIsNoReleaseWhateverIsTold() {
    String text =
        "time,percept\n0,1\n9,-1\n11,1\n25,-2\n26,1\n33,-1\n37,1\n50,-2\n52,1\n61,-1\n62,1\n";
    for (String response : List.of("tap", "hold")) {
      assertHolds(
          lab.read(text, "expect paradigm=rivalry,response=" + response).failure(),
          "what these codes mean");
    }
  }

  @Test
  void seenAndUnseenAreOrdinaryPerceptsInRivalryAndCodesOfTcfsAreAskedAbout() {
    String text = "time,percept\n1,invisible\n3,visible\n6,invisible\n10,visible\n";
    assertEquals(DataSet.Kind.TCFS, lab.read(text).data().kind());
    assertEquals(
        "invisible 2, visible 3, invisible 4, visible 0 cut",
        lab.read(text, "expect paradigm=rivalry").periods());
    assertHolds(
        lab.read(text.replace("invisible", "7").replace("visible", "8"), "expect paradigm=tcfs")
            .failure(),
        "--state 7=dominance",
        "--state 8=dominance");
  }

  @Test
  void intermittentDataKeepEachAnswer() {
    String text = "time,response\n0,a\n2,a\n4,b\n6,\n8,b\n10,b\n12,a\n14,a\n";
    DataSet data = lab.read(text, "expect paradigm=intermittent").data();
    assertEquals(DataSet.Kind.INTERMITTENT, data.kind());
    assertEquals(
        List.of("a", "a", "b", "", "b", "b", "a", "a"), data.trials().get(0).presentations());
  }

  @Test
  void oneSlowPresserIsReadAsTheRestAndAnEvenSplitIsAskedAbout() {
    String held = "key,time,duration\nleft,1,1.9\nright,3,2.8\nleft,6,3.5\nright,10,2\n";
    lab.write("study/p1.csv", Lab.utf8(PRESSES.replace("0.6", "0.1").replace("0.58", "0.11")));
    lab.write("study/p2.csv", Lab.utf8(held));
    assertHolds(
        lab.load("study").failure(),
        "one study has one reading",
        "--shape reports",
        "--shape keys");
    lab.write("study/p2.csv", Lab.utf8(PRESSES));
    assertEquals(
        "left 2, right 3, left 4, right 0 cut | left 2, right 3, left 4, right 0 cut",
        lab.load("study").periods());
  }

  @Test
  void aFileInAnotherUnitThanTheRestIsRefusedByName() {
    lab.write("study/p1.csv", Lab.utf8(TRIALS));
    lab.write("study/p2.csv", Lab.utf8(TRIALS.replace("2.5", "2.6")));
    lab.write("study/p3.csv", Lab.utf8("trial,rt\n1,2500\n2,1500\n3,4000\n"));
    assertHolds(lab.load("study").failure(), "p3.csv", "in ms");
  }

  @Test
  void eachOfThreeCodesIsOfferedAsTheMixedOne() {
    String log = "x,time\n1,0\n2,2\n7,5\n1,6\n2,8\n1,11\n7,13\n2,14\n1,17\n";
    assertHolds(
        lab.read(log, "expect paradigm=rivalry,response=tap").failure(),
        "--state 1=1 --state 2=2 --state 7=mixed",
        "--state 1=mixed --state 2=2 --state 7=7",
        "--state 1=1 --state 2=2 --state 7=7");
  }

  @Test
  void aCountThatFailsForAnUnreadFileDoesNotBlameTheFacts() {
    lab.write("study/p1.csv", Lab.utf8(TRIALS));
    lab.write("study/p2.csv", Lab.utf8("note\nnothing\n"));
    String failure = lab.load("study", "expect participants=2").imported().failures().toString();
    assertHolds(failure, "without 1 file that could not be read: settle that first");
    assertFalse(failure.contains("Correct --expect"), failure);
  }

  @Test
  void aFileWithNoWholePeriodIsInTheUnitThatWasGiven() {
    lab.write(
        "study/p1.csv", Lab.utf8("state,time\nleft,1000\nright,3000\nleft,7000\nleft,9000\n"));
    lab.write("study/p2.csv", Lab.utf8("state,time\nleft,1000\nleft,9000\n"));
    assertEquals(
        "left 2 cut, right 4, left 2 cut | left 8 cut",
        lab.load("study", "shape samples", "time_unit ms").periods());
  }

  @Test
  void theClockOfPresentationsIsNamed() {
    String answers =
        "percept,overlap\na,0.5\na,2.1\nb,3.6\nb,5.2\nb,6.7\na,8.3\na,9.8\nb,11.4\nb,12.9\n";
    assertHolds(
        lab.read(answers, "expect paradigm=intermittent").notes(Note.Kind.GUESS),
        "at the times in 'overlap'");
  }

  @Test
  void trialsThatOnlyAStrayingClockPartsAreInDoubt() {
    String trial = "left,1\nright,3\nleft,6\nright,8\nleft,11\nright,13\nleft,17\n";
    String missed = trial.replace("right,8", "mixed,0");
    assertHolds(
        lab.read("state,time\n" + trial + missed + trial).notes(Note.Kind.WARNING), "split in two");
    assertFalse(
        lab.read("state,time\n" + trial.repeat(3))
            .notes(Note.Kind.WARNING)
            .contains("split in two"));
  }
}
