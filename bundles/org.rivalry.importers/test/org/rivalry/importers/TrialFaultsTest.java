package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.rivalry.importers.Lab.assertHolds;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rivalry.data.DataSet;
import org.rivalry.data.Verdict;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Note;
import org.rivalry.data.source.Preview;
import org.rivalry.data.source.Setting;

/** Time-outs, wrong answers, catch trials and labels that must not pass for something else. */
class TrialFaultsTest {
  private Lab lab;

  @BeforeEach
  void makeLab(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void aTrialWithNoResponseTimeIsATimeOutAndAnotherScreenIsNot() {
    String text =
        "rt,trial_type,stimulus,time_elapsed\n,fixation,+,500\n2500,cfs,a,3000\n,fixation,+,3500\n,cfs,a,9500\n1500,cfs,a,11000\n";
    assertEquals(
        "suppression 2.5 | suppression 60 cut | suppression 1.5",
        lab.read(text, "trial-length 1min").periods());
    Lab.Result unlimited = lab.read(text);
    assertEquals("suppression 2.5 | suppression 2.5 cut | suppression 1.5", unlimited.periods());
    assertHolds(unlimited.notes(Note.Kind.WARNING), "limit is not known", "--trial-length");
    assertHolds(lab.read("trial,rt\n1,\n2,2\n3,\n4,3\n").notes(Note.Kind.WARNING), "--column cut=");
    assertEquals(
        "suppression 8 cut | suppression 2",
        lab.read("trial,rt,timeout\n1,0,1\n2,2,0\n3,,0\n", "trial-length 8").periods());
  }

  @Test
  void wrongAnswersAreNamedAndThenLeftOutAndATimeOutIsNone() {
    String text =
        "subject,trial,rt,key.corr\na,1,2,1\na,2,3,0\na,3,,0\na,4,2.5,1\nb,1,2,1\nb,2,4,1\n";
    assertHolds(lab.read(text).notes(Note.Kind.WARNING), "--column correct=key.corr");
    DataOptions options = Lab.options("column correct=key.corr", "trial-length 8s");
    DataSet data = lab.load("p1.dat", options).data();
    Function<DataOptions, List<Verdict>> verdicts =
        rules ->
            data.trials().stream()
                .map(trial -> rules.exclusions(data).judge(trial).get(0))
                .toList();
    assertEquals(
        List.of(
            Verdict.KEPT,
            Verdict.WRONG_ANSWER,
            Verdict.CUT,
            Verdict.KEPT,
            Verdict.KEPT,
            Verdict.KEPT),
        verdicts.apply(options));
    // Two of a's three answers are right.
    assertEquals(Verdict.KEPT, verdicts.apply(options.with(Setting.MIN_ACCURACY, "66%")).get(0));
    assertEquals(
        Verdict.ACCURACY, verdicts.apply(options.with(Setting.MIN_ACCURACY, "67%")).get(0));
    assertHolds(
        lab.read(text.replace("b,2,4,1", "b,2,4,left"), "column correct=key.corr").failure(),
        "line 7",
        "'left'");
  }

  @Test
  void catchTrialsAndEveryUnusedColumnThatVariesAreNamed() {
    Lab.Result result =
        lab.read(
            "trial,kind,is_catch,size,room,rt\n1,CFS,0,1.5,a,2\n2,NULL,1,2.5,a,3\n3,CFS,0,0.7,a,1.5\n");
    assertHolds(result.notes(Note.Kind.WARNING), "kind!=NULL", "is_catch!=1");
    assertHolds(result.notes(Note.Kind.GUESS), "not used: kind, is_catch, size.");
  }

  @Test
  void levelsThatDifferByCaseAreJoinedAloudOrKeptApart() {
    String text = "condition,trial,rt\nAA,1,2\nAa,2,3\naa,3,1.5\n";
    assertHolds(lab.read(text).notes(Note.Kind.WARNING), "'AA', 'Aa', 'aa'", "--letter-case keep");
    assertEquals(
        List.of("AA", "Aa", "aa"),
        lab.read(text, "letter-case keep").data().trials().stream()
            .map(trial -> trial.level("condition"))
            .toList());
  }

  @Test
  void durationsThatWereSavedForEachPerceptMakeOneTrial() {
    String periods = "one 2, two 3, one 1, two 4, one 2.5";
    assertEquals(
        periods + " | two 5, one 6, two 7",
        lab.read("percept,dur_1,dur_2,dur_3\none,2,1,2.5\ntwo,3,4,\none,6,,\ntwo,5,7,\n")
            .periods());
    assertEquals(
        periods,
        lab.read("trial,one,two\n1,\"[2, 1, 2.5]\",\"[3, 4]\"\n", "column duration=one,two")
            .periods());
    assertEquals(
        periods, lab.read("one,two\n2,3\n1,4\n2.5,\n", "column duration=one,two").periods());
  }

  @Test
  void listsOfTrialsAndConditionsAreSpreadWithTheirPeriods() {
    DataSet data =
        lab.read(
                "condition,state,duration\n\"['a','a','b','b']\",\"['left','right','left','right']\",\"[2,3,1,4]\"\n")
            .data();
    assertEquals(
        List.of("a", "b"), data.trials().stream().map(trial -> trial.level("condition")).toList());
  }

  @Test
  void thePreviewHasTheFilesEventsInSecondsFromTheTrialsStart() {
    Lab.Result result =
        lab.read(
            "time_ms,key,event\n1000,left,down\n3000,left,up\n3500,right,down\n6500,right,up\n");
    assertEquals(
        List.of(
            new Preview.Event("left down", 1, 1),
            new Preview.Event("left up", 3, 3),
            new Preview.Event("right down", 3.5, 3.5),
            new Preview.Event("right up", 6.5, 6.5)),
        result.imported().files().get(0).preview().events().get(0));
  }
}
