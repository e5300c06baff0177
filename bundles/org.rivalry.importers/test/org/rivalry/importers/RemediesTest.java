package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rivalry.importers.Lab.assertHolds;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rivalry.data.source.Note;

/**
 * Every warning about a table names options, and with them it is gone and the periods are as it
 * said.
 */
class RemediesTest {
  private static final String TURNS = "left,2\nright,3\n";
  private Lab lab;

  /**
   * @param words of the warning
   * @param periods what its first remedy gives, or their start
   */
  record Case(String words, String text, String periods, String... given) {
    @Override
    public String toString() {
      return words;
    }
  }

  @BeforeEach
  void makeLab(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  static Stream<Case> ofStates() {
    return Stream.of(
        new Case(
            "runs on. If each",
            "time,percept\n1,left\n2,left\n4,right\n7,left\n",
            "left 1, left 2, right 3, left 0 cut"),
        new Case(
            "a period of its own", "state,duration\nleft,2\nleft,1\nright,3\n", "left 3, right 3"),
        new Case(
            "Rare codes", "state,duration\nit's off,1\n" + TURNS.repeat(20), "left 2, right 3"),
        new Case(
            "No row has the code",
            "state,duration\nhouse,2\nface,3\nblend,1\n",
            "house 2, face 3, mixed 1",
            "state blnd=mixed"),
        new Case(
            "with no state",
            "time,percept\n1,left\n3,\n3.5,right\n6,left\n",
            "left 2, mixed 0.5, right 2.5"),
        new Case(
            "One key marks",
            "time,key,duration\n5,b,0.2\n8,b,0.15\n12,b,0.25\n14,b,0.2\n",
            "dominance 5, suppression 3, dominance 4"),
        new Case(
            "wrong way",
            "time,report,contrast\n5,suppression,0.4\n8,breakthrough,0.1\n11,suppression,0.5\n",
            "dominance 5, suppression 3"));
  }

  static Stream<Case> ofTimes() {
    String back = "onset,duration,percept\n2,2,left\n5,3,right\n6,1,left\n10,4,right\n";
    return Stream.of(
        new Case("The onsets are used", back, "left 2, right 3, left 1, right 4"),
        new Case(
            "used as told",
            back,
            "left 3, right 1, left 4, right 0 cut",
            "column duration=duration"),
        new Case(
            "'time' is not",
            "state,time,duration\nleft,0.01,2\nright,0.03,3\nleft,0.04,1.5\n",
            "left 2, right 3, left 1.5"),
        new Case(
            "run into the next",
            "state,time,duration\nleft,0,2.5\nright,2,3\nleft,5,1\nright,6,4\n",
            "left 2, mixed 0.5, right 2.5, left 1"),
        new Case(
            "with no time", "time,percept\n1,left\n,right\n4,right\n6,left\n", "left 3, right 2"),
        new Case(
            "not plausible",
            "state,duration\nleft,2000\nright,3000\n",
            "left 2, right 3",
            "time-unit s"),
        new Case(
            "though the file",
            "state,duration_ms\nleft,2000\nright,3000\n",
            "left 2, right 3",
            "time-unit frames"),
        new Case(
            "timed out",
            "trial,rt\n1,2.5\n2,8\n3,1.5\n4,8.01\n",
            "suppression 2.5 | suppression 8 cut | suppression 1.5 | suppression 8.01 cut"));
  }

  static Stream<Case> ofRows() {
    String two = "a,left,2\na,right,3\n".repeat(3) + "b,left,1\nb,right,4\n".repeat(3);
    return Stream.of(
        new Case(
            "read as one trial",
            "Eye side,state,duration\n" + two,
            "left 2, right 3, left 2, right 3, left 2, right 3 | left 1"),
        new Case(
            "are pooled",
            "trial,drug,state,duration\n1,no,left,2\n1,no,right,3\n2,yes,left,1\n2,yes,right,4\n",
            "left 2, right 3 | left 1"),
        new Case(
            "marked 'Is practice'",
            "Is practice,rt\ntrue,9\nfalse,2.5\nfalse,3\n",
            "suppression 2.5 | suppression 3"),
        new Case(
            "is warm up",
            "block,state,duration\nwarm up,left,9\n1,left,2\n1,right,3\n",
            "left 2, right 3"),
        new Case(
            "jsPsych screen",
            "rt,task,trial_index,time_elapsed\n2500,cfs,0,3000\n1500,cfs,1,5000\n9000,filler,2,15000\n",
            "suppression 2.5 | suppression 1.5"));
  }

  @ParameterizedTest
  @MethodSource({"ofStates", "ofTimes", "ofRows"})
  void theRemedyWorks(Case test) {
    String warnings = lab.read(test.text(), test.given()).notes(Note.Kind.WARNING);
    assertHolds(warnings, test.words());
    for (String warning : warnings.split("\n")) {
      assertFalse(Lab.offers(warning).isEmpty(), warning);
      for (List<String> offer : Lab.offers(warning)) {
        String[] flags =
            Stream.concat(Stream.of(test.given()), offer.stream()).toArray(String[]::new);
        Lab.Result mended = lab.read(test.text(), flags);
        assertFalse(mended.data().trials().isEmpty());
        assertFalse(
            mended.notes(Note.Kind.WARNING).contains(warning), offer + " leaves: " + warning);
        if (warning.contains(test.words()) && offer.equals(Lab.offers(warning).get(0))) {
          assertTrue(mended.periods().startsWith(test.periods()), mended::periods);
        }
      }
    }
  }
}
