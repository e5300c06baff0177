package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.rivalry.importers.Lab.assertHolds;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rivalry.data.source.Note;

/** Where trials end, and which periods that cuts. */
class TrialEndsTest {
  private Lab lab;

  @BeforeEach
  void makeLab(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void aPeriodIsCutByAClosingRowALengthOrTheNextTrial() {
    assertEquals(
        "left 2, right 3 cut | left 4",
        lab.read("state,duration\nleft,2\nright,3\nend of run,0\nleft,4\n").periods());
    String text = "state,onset,duration,limit\nleft,1,2,6000\nright,3,3,6000\n";
    assertEquals("left 2, right 3", lab.read(text).periods());
    assertEquals("left 2, right 3 cut", lab.read(text, "trial-length 6s").periods());
    assertEquals("left 2, right 3 cut", lab.read(text, "column length=limit").periods());
    assertEquals(
        "left 2, right 3, left 14 cut | left 1, right 4, left 9 cut",
        lab.read(
                "trial,state,onset,duration\n1,left,1,2\n1,right,3,3\n1,left,6,14\n2,left,20,1\n2,right,21,4\n2,left,25,9\n")
            .periods());
  }

  @Test
  void aLengthCountsFromEachTrialsStartOnOneClock() {
    assertEquals(
        "left 2, right 7 cut | left 3, right 5 cut | left 4, right 3",
        lab.read(
                "trial,state,onset,duration\n1,left,1,2\n1,right,3,7\n2,left,12,3\n2,right,15,5\n3,left,21,4\n3,right,25,3\n",
                "trial-length 10s")
            .periods());
  }

  @Test
  void trialsThatEndAlikeWereEndedByTheClock() {
    String head = "trial,state,start,end\n";
    String rows =
        "1,left,1.2,4\n1,right,4,%s\n2,left,%s,%s\n2,right,%3$s,%s\n3,left,%s,%s\n3,right,%6$s,%s\n";
    assertEquals(
        "left 2.8, right 3.5 cut | left 1, right 5.46 cut | left 4, right 2.2 cut",
        lab.read(head + rows.formatted(7.5, 1.1, 2.1, 7.56, 1.3, 5.3, 7.5)).periods());
    assertEquals(
        "left 2.8, right 3.5 cut | left 1, right 5.4 cut | left 4, right 2.2 cut",
        lab.read(head + rows.formatted(7.5, 11.1, 12.1, 17.5, 21.3, 25.3, 27.5)).periods());
    assertEquals(
        "left 2.8, right 3.5 | left 1, right 5.1 | left 4, right 2.7",
        lab.read(head + rows.formatted(7.5, 1.1, 2.1, 7.2, 1.3, 5.3, 8)).periods());
  }

  @Test
  void theSamePeriodsInAnotherOrderAreWhole() {
    assertEquals(
        "left 1.2, right 3.1 | left 3.1, right 1.2 | left 1.2, right 3.1",
        lab.read(
                "trial,state,duration\n1,left,1.2\n1,right,3.1\n2,left,3.1\n2,right,1.2\n3,left,1.2\n3,right,3.1\n")
            .periods());
  }

  @Test
  void oneTrialThatEndsAtARoundTimeGetsAWarning() {
    String text = "state,duration\nleft,2.2\nright,3.1\nleft,4.4\nright,6.1\nleft,4.2\n";
    assertHolds(lab.read(text).notes(Note.Kind.WARNING), "--trial-length 20s");
    String reports = "state,time\nleft,0\nright,2.2\nleft,5.3\nright,9.7\nleft,15.8\nright,20\n";
    assertEquals("", lab.read(reports).notes(Note.Kind.WARNING));
    Lab.Result told = lab.read(text, "trial-length 20s");
    assertEquals("left 2.2, right 3.1, left 4.4, right 6.1, left 4.2 cut", told.periods());
    assertEquals("", told.notes(Note.Kind.WARNING));
  }

  @Test
  void aCountOfRowsThatStartsAgainBeginsATrial() {
    for (String count : List.of("trial", "n")) {
      assertEquals(
          "left 2, right 3, left 1, right 4 | left 5, right 1.5, left 2.5",
          lab.read(
                  count
                      + ",state,duration\n1,left,2\n2,right,3\n3,left,1\n4,right,4\n1,left,5\n2,right,1.5\n3,left,2.5\n")
              .periods());
    }
  }

  @Test
  void aGuessedLengthCanBeTurnedOff() {
    String text = "trial,state,duration\n1,left,4.2\n1,right,5.8\n2,left,3\n2,right,7\n";
    assertEquals("left 4.2, right 5.8 cut | left 3, right 7 cut", lab.read(text).periods());
    assertEquals(
        "left 4.2, right 5.8 | left 3, right 7", lab.read(text, "trial-length 0").periods());
  }
}
