package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.rivalry.importers.Lab.assertHolds;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.data.source.Note;

/** Units, clocks and codes that are guessed, warned of or refused. */
class GuessesTest {
  private static final String RIVALRY = "left 2, mixed 0.5, right 3, left 1.5";
  private Lab lab;

  @BeforeEach
  void makeLab(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void aDurationThatIsTheIntervalBeforeItsRow() {
    Lab.Result result =
        lab.read(
            "onset\tduration\ttrial_type\n1\tn/a\tleft\n3\t2\tmixed\n3.5\t0.5\tright\n6.5\t3\tleft\n8\t1.5\tright\n");
    assertEquals(RIVALRY + ", right 0 cut", result.periods());
    assertHolds(result.notes(Note.Kind.WARNING), "interval before its row");
  }

  @Test
  void onsetsThatContradictTheDurationsAreNotUsed() {
    Lab.Result result =
        lab.read("state,time,duration\nleft,0.01,2\nmixed,0.02,0.5\nright,0.03,3\nleft,0.04,1.5\n");
    assertEquals(RIVALRY, result.periods());
    assertHolds(result.notes(Note.Kind.WARNING), "disagree");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\"\","})
  void microsecondsAndTheRowNamesOfR(String corner) {
    assertEquals(
        RIVALRY,
        lab.read(
                corner
                    + "\"State\",\"Duration\"\n\"1\",\"Left\",2e+06\n\"2\",\"Mixed\",500000\n\"3\",\"Right\",3000000\n\"4\",\"Left\",1500000\n")
            .periods());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1700000001 1700000003 1700000003.5 1700000006.5 1700000008",
        "1700000001000 1700000003000 1700000003500 1700000006500 1700000008000",
        "23:59:58 00:00:00 00:00:00.500 00:00:03.500 00:00:05",
        "12:59:58_PM 1:00:00_PM 1:00:00.5_PM 1:00:03.5_PM 1:00:05_PM",
        "1.2.2024_23:59:58 2.2.2024_00:00:00 2.2.2024_00:00:00.5 2.2.2024_00:00:03.5 2.2.2024_00:00:05",
        "2024-02-29T23:59:58 2024-03-01T00:00:00 2024-03-01T00:00:00.5 2024-03-01T00:00:03.5 2024-03-01T00:00:05"
      })
  void epochsAndClocks(String times) {
    String text =
        "timestamp,percept\n%s,left\n%s,mixed\n%s,right\n%s,left\n%s,stop\n"
            .formatted((Object[]) times.split(" "));
    assertEquals(RIVALRY + " cut", lab.read(text.replace('_', ' ')).periods());
  }

  @Test
  void wholeNumbersThatMayBeFramesAreNotGuessed() {
    String text = "state,duration\nleft,120\nmixed,30\nright,180\nleft,90\n";
    assertHolds(lab.read(text).failure(), "--time-unit");
    assertEquals(RIVALRY, lab.read(text, "time-unit frames").periods());
    assertEquals(
        "left 1, mixed 0.25, right 1.5, left 0.75", lab.read(text, "frame-rate 120").periods());
    assertHolds(lab.read(text, "time-unit us").notes(Note.Kind.WARNING), "not plausible");
  }

  @Test
  void keysHeldInAnotherUnitThanTheirTimesAreRefused() {
    String rows = "\n1,left,2000\n3.5,right,3000\n7,left,1500\n";
    assertHolds(lab.read("time,key,duration_ms" + rows).failure(), "'duration_ms'", "time_s");
    assertHolds(
        lab.read("time,key,duration\n1000,left,2\n3500,right,3\n7000,left,1.5\n").failure(),
        "unit");
    assertEquals(
        "left 2, mixed 0.5, right 3, mixed 0.5, left 1.5, mixed 0 cut",
        lab.read("time_s,key,duration_ms" + rows).periods());
    assertEquals(
        "left 2.5, right 3.5, left 0 cut",
        lab.read("time,key,duration_ms" + rows, "column duration=").periods());
  }

  @Test
  void reportsThatDoNotAlternateAreWarnedOf() {
    Lab.Result result = lab.read("time,percept\n1,left\n2,left\n3,right\n6,left\n");
    assertEquals("left 2, right 3, left 0 cut", result.periods());
    assertHolds(result.notes(Note.Kind.WARNING), "do not alternate", "line 3");
  }

  @Test
  void unknownColumnsAreListedWithTheOptionThatSettlesThem() {
    String text = "was,wie lange\nleft,2\nmixed,0.5\nright,3\nleft,1.5\n";
    assertHolds(lab.read(text).failure(), "was, wie lange", "--column state=NAME");
    assertEquals(
        RIVALRY, lab.read(text, "column state=was", "column duration=wie lange").periods());
    assertHolds(lab.read(text, "column state=wass").failure(), "Did you mean 'was'?");
  }

  @Test
  void aCodeThatNoRowHasIsWarnedOf() {
    assertHolds(
        lab.read("state,duration\nhouse,2\nface,3\nblend,1\n", "state blnd=mixed")
            .notes(Note.Kind.WARNING),
        "'blnd'");
  }

  @Test
  void aStrayWordIsNoSilentPercept() {
    assertHolds(lab.read("time,key\n1,left_down\n3,left_up\n4,oops\n").failure(), "oops (1×)");
    assertHolds(
        lab.read(
                "participant,trial,rate_db_per_s,time_s,report,contrast\np,1,2,5,suppression,1\np,1,2,8,breakthrough,1\np,1,2,9,oops,1\n")
            .failure(),
        "oops (1×)");
    assertHolds(
        lab.read("time,report\n5,suppression\n8,breakthrough\n11,<b>suppression</b>\n").failure(),
        "<b>suppression</b> (1×)");
    assertHolds(
        lab.read("state,duration\n" + "left,2\nright,3\n".repeat(20) + "escape,1\n")
            .notes(Note.Kind.WARNING),
        "'escape' (1×)");
  }

  @Test
  void badCellsAreNamed() {
    assertHolds(
        lab.read("state,duration\nleft,2\nright,3x\nleft,1\n").failure(),
        "p1.dat, line 3, column 'duration'",
        "'3x'");
    assertHolds(lab.read("state,duration\nleft,2\nright,-3\n").failure(), "line 3");
    assertHolds(lab.read("state,duration\nleft,2\nright,1e999\n").failure(), "line 3");
    assertHolds(
        lab.read("trial,time,state\n1,1,left\n1,5,right\n1,3,left\n").failure(),
        "line 4",
        "goes back");
  }
}
