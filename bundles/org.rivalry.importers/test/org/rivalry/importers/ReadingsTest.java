package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.rivalry.importers.Lab.assertHolds;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rivalry.common.BadInputException;
import org.rivalry.data.Period;
import org.rivalry.data.States;
import org.rivalry.data.source.Note;
import org.rivalry.data.source.RivalReading;

/**
 * What the content settles about a table, and what is asked. Durations are differences in the text.
 */
class ReadingsTest {
  private Lab lab;

  @BeforeEach
  void makeLab(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void periodsThatAllLastAlikeAreDoubted() {
    assertHolds(
        lab.read("state,duration\n" + "left,10\nright,10.02\n".repeat(8)).notes(Note.Kind.WARNING),
        "schedule");
  }

  @Test
  void totalsOfEachPerceptAreDoubted() {
    String totals =
        "trial,percept,duration_s\n1,left,21\n1,right,26\n2,left,28\n2,right,19\n3,left,24\n3,right,23\n";
    assertHolds(lab.read(totals).notes(Note.Kind.WARNING), "totals or means");
    assertEquals("", lab.read(totals + "3,left,12\n").notes(Note.Kind.WARNING));
  }

  @Test
  void pressesThatAreNeitherBriefNorLongAreAskedAbout() {
    String text = "key,time,duration\nleft,1,0.6\nright,3,0.62\nleft,6,0.58\nright,10,0.6\n";
    assertHolds(
        lab.read(text).failure(),
        "3 periods, mean 3 s",
        "--shape reports",
        "4 periods, mean 0.6 s",
        "--shape keys");
    assertEveryRivalGivesWhatItSays(text, 2);
  }

  @Test
  void aKeyHeldNowAndThenIsNoTap() {
    assertEquals(
        "dominance 1.5, suppression 8.5, dominance 0.8, suppression 11.2, dominance 2.5, suppression 6.5, dominance 1, suppression 0 cut",
        lab.read("key,time,duration\nb,1,1.5\nb,11,0.8\nb,23,2.5\nb,32,1\n", "state b=dominance")
            .periods());
  }

  @Test
  void aReleaseCodeIsMixedAfterLongPressesAndAskedAboutIfToldSoAfterTaps() {
    assertEquals(
        "left 2, mixed 0.5, right 3, mixed 0.25, left 1.25, mixed 0 cut",
        lab.read("time,key\n1,left\n3,release\n3.5,right\n6.5,release\n6.75,left\n8,release\n")
            .periods());
    String taps = "time,key\n1,97\n1.2,46\n3,98\n3.25,46\n6,97\n6.2,46\n10,98\n10.2,46\n";
    assertEquals("97 2, 98 3, 97 4, 98 0 cut", lab.read(taps).periods());
    assertHolds(lab.read(taps, "state 46=mixed").failure(), "--state 46=ignore");
  }

  @Test
  void aRowThatMayEndItsStateOrBeginItIsAskedAbout() {
    String text = "time,duration,percept\n2,2,left\n5,3,right\n6,1,left\n10,4,right\n";
    assertEveryRivalGivesWhatItSays(text, 2);
    assertEquals(
        6, lab.read(text, "shape periods").data().trials().get(0).periods().get(3).onsetS());
  }

  @Test
  void anUnknownStateColumnIsNoBreakthroughTable() {
    String text =
        "trial,Count,time,duration\n1,2,0,2\n2,1,2,3\n3,2,5,1\n4,0,6,4\n5,1,10,2.5\n6,2,12.5,1.5\n";
    assertHolds(lab.read(text).failure(), "--column state=Count", "--state 0=mixed --state 1=1");
    assertEveryRivalGivesWhatItSays(text, 5);
    assertHolds(
        lab.read("trial,what,rt\n" + "1,a,2\n1,b,1.5\n".repeat(3)).failure(),
        "--column state=what");
    assertEquals(1, lab.read(text, "column state=Count", "state 0=mixed").data().trials().size());
    assertHolds(
        lab.read("what,rt\na,1\nb,3\na,6\nb,7.5\na,9\nb,14\n").failure(), "--column state=what");
  }

  @Test
  void aFigureShownAgainAndAgainIsAskedAbout() {
    StringBuilder text = new StringBuilder("rt,stimulus,response,trial_index,time_elapsed\n");
    String keys = "ffjjjffffjjf";
    for (int i = 0; i < keys.length(); i++) {
      text.append(
          (1300 + i * 37 % 100)
              + ",cube.png,"
              + keys.charAt(i)
              + ","
              + i
              + ","
              + 2000 * (i + 1)
              + "\n");
    }
    List<String> first = Lab.offers(lab.read(text.toString()).failure()).get(0);
    assertEquals(
        "f 4 cut, j 6, f 8, j 4, f 0 cut",
        lab.read(text.toString(), first.toArray(String[]::new)).periods());
  }

  @Test
  void breakthroughsWithAKeyForTheTargetsSideNeedNoQuestion() {
    assertEquals(
        6,
        lab.read(
                "trial,key_press,rt,correct\n1,f,0.8,1\n2,j,0.7,1\n3,f,0.9,1\n4,j,0.6,0\n5,f,0.8,1\n6,j,1.1,1\n")
            .data()
            .trials()
            .size());
  }

  @Test
  void aConditionNamedLikeAStateGivesWayToAColumnThatAlternates() {
    String text =
        "trial_type,Sicht,duration\n"
            + "near,a,2\nnear,b,3\n".repeat(3)
            + "far,a,1\nfar,b,4\n".repeat(3);
    assertHolds(lab.read(text).failure(), "--column state=Sicht");
  }

  @Test
  void aLogOfManyKindsOfEventIsAskedAbout() {
    String text =
        "event,value,time\nPercept,1,1\nTurn,1,2\nPercept,-1,3\nPercept,1,6\nTurn,-1,7\nPercept,-1,10\nPercept,1,11\n";
    String[] first = Lab.offers(lab.read(text).failure()).get(0).toArray(String[]::new);
    assertEquals("1 2, -1 3, 1 4, -1 1, 1 0 cut", lab.read(text, first).periods());
    assertHolds(
        lab.read("event,time\nleft,1\nprobe,2\nright,3\nprobe,4\nleft,6\n").failure(),
        "probe (2×)");
  }

  @Test
  void keysWithNoTimesButThatSinceTheKeyBefore() {
    String rows = "left,2\nright,3\nleft,1\nright,4\nleft,2.5\n";
    String periods = "right 2, left 3, right 1, left 4, right 2.5, left 0 cut";
    assertEquals(periods, lab.read("key,duration\nright,n/a\n" + rows).periods());
    String text = "key,rt\nright,5\n" + rows;
    assertEquals(
        periods,
        lab.read(text, Lab.offers(lab.read(text).failure()).get(0).toArray(String[]::new))
            .periods());
    assertHolds(
        lab.read("key,duration\nleft,0.2\nright,0.25\nleft,0.21\nright,0.3\n").failure(),
        "as in a tap");
  }

  @Test
  void impulsesEndWithTheRowThatLasts() {
    for (String none : List.of("0", "n/a")) {
      assertEquals(
          "red 2, green 3, red 1, green 13 cut",
          lab.read(
                  "onset,duration,trial_type\n0,20,movie\n1,#,red\n3,#,green\n6,#,red\n7,#,green\n21,#,red\n"
                      .replace("#", none))
              .periods());
    }
  }

  @Test
  void upAndDownAreTwoPercepts() {
    assertEquals(
        "up 2, down 3, up 4, down 1, up 2, down 3, up 0 cut",
        lab.read("key,time\nup,1\ndown,3\nup,6\ndown,10\nup,11\ndown,13\nup,16\n").periods());
  }

  @Test
  void aRowAtEachFrameOfAPressIsOnePress() {
    assertEquals("left 2, right 3, left 4, right 0 cut", lab.read(polled(5, 5, 5, 5)).periods());
    assertEquals(
        "left 1.5, mixed 0.5, right 2, mixed 1, left 3.5, mixed 0.5, right 0 cut",
        lab.read(polled(76, 101, 176, 9)).periods());
  }

  /** Presses at 1, 3, 6 and 10 s, of so many frames at 50 a second. */
  private static String polled(int... frames) {
    int[] pressesMs = {1000, 3000, 6000, 10_000};
    return IntStream.range(0, frames.length)
        .boxed()
        .flatMap(
            i ->
                IntStream.range(0, frames[i])
                    .mapToObj(
                        frame -> (pressesMs[i] + 20 * frame) + (i % 2 == 0 ? ",left" : ",right")))
        .collect(Collectors.joining("\n", "time_ms,key\n", "\n"));
  }

  @Test
  void aTimeThatFallsMayBeADurationAndADurationThatRisesATime() {
    String rows = "left,%s\nright,%s\n".repeat(5);
    String falling = "state,time\n" + rows.formatted(2, 3, 1, 4, 2, 5, 1, 3, 2, 2.5);
    assertHolds(lab.read(falling).failure(), "10 periods, mean 2.55 s", "--column duration=time");
    assertEveryRivalGivesWhatItSays(falling, 3);
    String rising = "state,duration\n" + rows.formatted(2, 5, 6, 10, 12, 17, 18, 21, 23, 25.5);
    assertHolds(
        lab.read(rising).notes(Note.Kind.WARNING), "--column duration= --column time=duration");
    assertHolds(
        lab.read(rising, "column duration=", "column time=duration").periods(),
        "left 3, right 1, left 4");
  }

  @Test
  void aResponseOnTheClockOfTheOnsetsCountsFromItsOnset() {
    String rows = "1,10,12.5,f\n2,20,21.5,f\n3,30,34,j\n4,40,43,j\n5,50,52,f\n";
    String times =
        "suppression 2.5 | suppression 1.5 | suppression 4 | suppression 3 | suppression 2";
    assertEquals(times, lab.read("trial,onset,responseTime,side\n" + rows).periods());
    String keyed = "trial,start,end,key\n" + rows;
    assertHolds(lab.read(keyed).failure(), "--shape trials");
    assertEquals(times, lab.read(keyed, "shape trials").periods());
  }

  @Test
  void aListOfPairsHasTheStatesAndTheTimes() {
    assertEquals(
        "left 2, right 3, left 4, right 0 cut",
        lab.read("trial,responses\n1,\"[['left', 1], ['right', 3], ['left', 6], ['right', 10]]\"\n")
            .periods());
  }

  @Test
  void aNameTypedAnotherWayIsTheSameAndMillisecondsMayHaveThousands() {
    assertEquals(
        "left 2, right 3, left 1",
        lab.read("subject,trial,state,duration\nkl.,\uff11,left,2\nkl,1,right,3\nKL,1,left,1\n")
            .periods());
    assertHolds(lab.read("trial;rt_ms\n1;2.035\n2;3.120\n").failure(), "--decimal comma");
  }

  @Test
  void reportsOfTwoTargetsAtOnceGetAWarningThatPartsThem() {
    String text =
        IntStream.range(0, 16)
            .mapToObj(
                i ->
                    "%s,%s,%s.%s"
                        .formatted(i % 2, i / 2 % 2 == 0 ? "left" : "right", i / 2 * 3, i % 2))
            .collect(Collectors.joining("\n", "target,state,time\n", "\n"));
    assertHolds(lab.read(text).notes(Note.Kind.WARNING), "--where target=0");
    assertEquals("", lab.read(text, "where target=0").notes(Note.Kind.WARNING));
  }

  @Test
  void aFewResponseTimesThatRiseWhileAColumnTakesTurnsAreNoTrials() {
    assertHolds(
        lab.read("hue,rt\nred,4\nblue,6\nred,9\nblue,14\nred,16\n").failure(),
        "4 periods, mean 3 s",
        "--column state=hue");
  }

  @Test
  void periodsSortedByStateStayInTheirTrials() {
    String rows =
        "1,left,0,2\n1,left,5,1\n1,left,10,2.5\n2,left,0,1\n2,left,3,3\n2,left,7,2\n1,right,2,3\n1,right,6,4\n1,right,12.5,1\n2,right,1,2\n2,right,6,1\n2,right,9,2.5\n";
    assertEquals(
        "left 2, right 3, left 1, right 4, left 2.5, right 1 | left 1, right 2, left 3, right 1, left 2, right 2.5",
        lab.read("trial,state,onset,duration\n" + rows).periods());
  }

  @Test
  void keysInTheOrderOfTheirRelease() {
    String periods =
        "left 2, mixed 0.5, right 1, mixed 0.5, right 1.5, mixed 0.5, left 1.5, mixed 0 cut";
    assertEquals(
        periods,
        lab.read(
                "keyNames,keyTimes,keyDurations\n\"['left','left','right','left']\",\"[1,4.5,3.5,7]\",\"[2,0.5,3,1.5]\"\n")
            .periods());
    assertEquals(
        periods,
        lab.read("key,time,duration\nleft,1,2\nleft,4.5,0.5\nright,3.5,3\nleft,7,1.5\n").periods());
  }

  @Test
  void aFewImpossibleRowsAreNamedAndManyAreRefused() {
    String turns = "left,2\nright,3\n".repeat(6);
    Lab.Result few = lab.read("state,duration\n" + turns + "left,-0.014\nright,1\n");
    assertEquals(13, few.data().trials().get(0).periods().size());
    assertHolds(few.notes(Note.Kind.LEFT_OUT), "line 14");
    assertEquals("", few.notes(Note.Kind.WARNING));
    assertHolds(
        lab.read("state,duration\n" + turns + "left,-1\nright,-2\nleft,-1\n").failure(),
        "3 of 15 rows");
    String times =
        IntStream.range(0, 12)
            .mapToObj(i -> (i == 6 ? 0 : 2 * i + i % 3) + (i % 2 == 0 ? ",left\n" : ",right\n"))
            .collect(Collectors.joining());
    assertHolds(
        lab.read("time,state\n" + times).notes(Note.Kind.LEFT_OUT),
        "before that of the row above (line 8)");
  }

  @Test
  void rowsAreDroppedThatMeetEveryPartOfARule() {
    String text =
        "trial,rt,detected,accuracy\n1,2,True,True\n2,8,False,False\n3,3,True,False\n4,0.1,True,True\n";
    Lab.Result result =
        lab.read(text, "drop accuracy=false&detected=1", "drop rt<0.2", "column cut=");
    assertEquals("suppression 2 | suppression 8", result.periods());
    assertHolds(result.notes(Note.Kind.LEFT_OUT), "1 row with rt<0.2 (line 5)");
    assertEquals("suppression 2", lab.read(text, "drop rt>2.5", "drop trial!=1&rt<=0.1").periods());
    assertHolds(lab.read(text, "drop acuracy=0").failure(), "Did you mean 'accuracy'?");
    assertHolds(
        assertThrows(BadInputException.class, () -> Lab.options("drop rt<soon")).getMessage(),
        "'soon' is not a number");
    assertHolds(
        assertThrows(BadInputException.class, () -> Lab.options("drop rt<1&")).getMessage(),
        "COLUMN=VALUE");
  }

  /** The options are taken from the message, as a user would take them. */
  private void assertEveryRivalGivesWhatItSays(String text, int count) {
    Lab.Result asked = lab.read(text);
    List<RivalReading> rivals = asked.imported().files().get(0).preview().rivals();
    assertEquals(count, rivals.size(), asked::failure);
    for (int i = 0; i < count; i++) {
      String[] flags = Lab.offers(asked.failure()).get(i).toArray(String[]::new);
      assertEquals(rivals.get(i).options(), Lab.options(flags));
      DoubleSummaryStatistics clear =
          lab.read(text, flags).data().trials().stream()
              .flatMap(trial -> trial.periods().stream())
              .filter(period -> !period.cut() && States.isClear(period.state()))
              .mapToDouble(Period::durationS)
              .summaryStatistics();
      assertEquals(rivals.get(i).count(), clear.getCount());
      assertEquals(rivals.get(i).meanS(), clear.getAverage());
    }
  }
}
