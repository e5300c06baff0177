package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.rivalry.importers.Lab.assertHolds;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.data.source.Note;

/** Each shape of table. The expected durations are differences of the times in the text. */
class ShapesTest {
  private static final String RIVALRY = "left 2, mixed 0.5, right 3, left 1.5";
  private Lab lab;

  @BeforeEach
  void makeLab(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void aRowForEachPeriod() {
    Lab.Result result =
        lab.read(
            """
        subject,block,condition,percept,duration
        a,1,near,left,2
        a,1,near,mixed,0.5
        a,1,near,right,3
        a,2,far,right,4
        b,1,far,left,1.5
        """);
    assertEquals("left 2, mixed 0.5, right 3 | right 4 | left 1.5", result.periods());
    assertEquals(List.of("a", "b"), result.data().participants());
    assertEquals("far", result.data().trials().get(1).level("condition"));
    assertHolds(
        result.notes(Note.Kind.GUESS), "participant=subject", "state=percept", "Times are in s");
  }

  @Test
  void periodsByTheirStartAndEnd() {
    assertEquals(
        RIVALRY,
        lab.read(
                "state,onset_ms,offset_ms\nleft,0,2000\nmixed,2000,2500\nright,2500,5500\nleft,5500,7000\n")
            .periods());
  }

  @Test
  void aRowForEachChangeWithStartAndStop() {
    Lab.Result result =
        lab.read(
            "percept,time\nstart,10\nleft,11\nunclear,13\nright,13.5\nleft,16.5\nstop,18\nstart,30\nright,32\nleft,36\nstop,37\n");
    assertEquals(RIVALRY + " cut | right 4, left 1 cut", result.periods());
  }

  @Test
  void trackingReportsBeginWithTheTargetSeen() {
    Lab.Result result =
        lab.read(
            """
        trial,time,report,contrast_db
        1,5,suppression,-21
        1,8,breakthrough,-8.4
        1,11.5,suppression,-23.1
        2,6,suppression,-25.2
        2,10,breakthrough,-8.4
        """,
            "rate 4.2");
    assertEquals(
        "dominance 5, suppression 3, dominance 3.5 | dominance 6, suppression 4", result.periods());
    assertEquals(-8.4, result.data().trials().get(0).periods().get(1).endContrastDb(), 1e-12);
    assertEquals(4.2, result.data().trials().get(1).rateDbPerS());
  }

  @Test
  void pressesAndReleasesWithBothKeysOrNoneAsMixed() {
    assertEquals(
        "left 2, mixed 0.5, right 3, mixed 0.25, left 1.25 cut",
        lab.read(
                """
        time,key,event
        0,,start
        1,left,press
        3,left,release
        3.5,right,press
        6.5,left,press
        6.75,right,release
        8,,end
        """)
            .periods());
  }

  @Test
  void codesForKeysNeedTheirMeanings() {
    String text = "time,code\n0,1\n1,11\n3,21\n3.5,12\n6.5,22\n7,11\n8,2\n";
    assertHolds(lab.read(text).failure(), "11 (2×)", "--state");
    assertEquals(
        "a 2, mixed 0.5, b 3, mixed 0.5, a 1 cut",
        lab.read(
                text,
                "state 1=start",
                "state 2=end",
                "state 11=a:down",
                "state 21=a:up",
                "state 12=b:down",
                "state 22=b:up")
            .periods());
  }

  @Test
  void oneKeyHeldWhileTheTargetIsSeen() {
    assertEquals(
        "dominance 2, suppression 3, dominance 1, suppression 0 cut",
        lab.read(
                "time,key,action\n1,space,down\n3,space,up\n6,space,down\n7,space,up\n",
                "state space=dominance")
            .periods());
  }

  @Test
  void pressesAndReleasesInOneWordOrAsFlags() {
    String periods = "left 2, mixed 0.5, right 3, mixed 0 cut";
    assertEquals(
        periods,
        lab.read("time,event\n1,left_down\n3,left_up\n3.5,right_down\n6.5,right_up\n").periods());
    assertEquals(
        periods,
        lab.read("time,key,pressed\n1,left,1\n3,left,0\n3.5,right,1\n6.5,right,0\n").periods());
  }

  @Test
  void oneKeyPressedAtEveryChange() {
    String periods = "dominance 5, suppression 3, dominance 3.5 | dominance 6, suppression 4";
    String text = "trial,time,key\n1,5,space\n1,8,space\n1,11.5,space\n2,6,space\n2,10,space\n";
    assertHolds(lab.read(text).failure(), "--state odd=suppression");
    assertEquals(periods, lab.read(text, "rate 4.2").periods());
    assertEquals(
        periods,
        lab.read(text, "column state=", "state odd=suppression", "state even=breakthrough")
            .periods());
    assertEquals(
        periods,
        lab.read("time,key\n20,start\n25,b\n28,b\n31.5,b\n40,start\n46,b\n50,b\n", "rate 4.2")
            .periods());
    assertEquals(
        periods,
        lab.read("rate,k.keys,k.rt\n2.1,['b','b','b'],[5,8,11.5]\n4.2,['b','b'],[6,10]\n")
            .periods());
  }

  @Test
  void aContrastThatMovesTheWrongWayIsWarnedOf() {
    String text = "time,key,contrast\n5,a,0.1\n8,b,0.4\n11.5,a,0.07\n";
    assertEquals(
        "", lab.read(text, "state a=suppression", "state b=breakthrough").notes(Note.Kind.WARNING));
    assertHolds(
        lab.read(text, "state b=suppression", "state a=breakthrough").notes(Note.Kind.WARNING),
        "wrong way");
  }

  @Test
  void mixedAsAThirdKey() {
    assertEquals(
        "left 2, mixed 0.5, right 3, left 0 cut",
        lab.read("time,key\n1,left\n3,down\n3.5,right\n6.5,left\n", "state down=mixed").periods());
  }

  @Test
  void sampledButtonsUnderFreeText() {
    String samples =
        "0\t0\n".repeat(3)
            + "1\t0\n".repeat(20)
            + "1\t1\n".repeat(5)
            + "0\t1\n".repeat(30)
            + "1\t0\n".repeat(16);
    String text =
        "Rivalry run 3\nRecorded on the 2nd, room 14\nSampling rate: 10 Hz\n\nLeft button\tRight button\n"
            + samples;
    assertEquals(RIVALRY + " cut", lab.read(text).periods());
    assertEquals(
        RIVALRY + " cut",
        lab.read(
                "Rivalry run\nNo names here\n" + samples,
                "column state=1,2",
                "state 1=left",
                "state 2=right",
                "frame-rate 10")
            .periods());
    assertHolds(lab.read("left\tright\n" + samples).failure(), "--frame-rate");
  }

  @Test
  void eitherOfTwoButtonsHoldsTheirState() {
    String text =
        "left_hand,left_foot,right_hand\n"
            + "1,0,0\n".repeat(10)
            + "0,1,0\n".repeat(10)
            + "0,0,1\n".repeat(30)
            + "1,0,0\n".repeat(6);
    assertEquals("left 2 cut, right 3, left 0.5 cut", lab.read(text, "frame-rate 10").periods());
  }

  @Test
  void aSampledStateWithTimes() {
    StringBuilder text = new StringBuilder("time_ms,state\n");
    for (int ms = 0; ms <= 7000; ms += 100) {
      text.append(ms + "," + (ms < 2000 || ms >= 5500 ? "L" : ms < 2500 ? "none" : "R") + "\n");
    }
    assertEquals(
        "left 2 cut, mixed 0.5, right 3, left 1.5 cut", lab.read(text.toString()).periods());
  }

  @Test
  void aRowForEachBreakthrough() {
    String text =
        "subject,practice,trial,cond,rt\ns1,True,1,up,9.5\ns1,False,2,up,2.5\ns1,False,3,down,\ns1,False,4,down,3.25\n";
    assertHolds(lab.read(text).notes(Note.Kind.WARNING), "--where practice=false");
    Lab.Result result = lab.read(text, "where practice=false");
    assertEquals("suppression 2.5 | suppression 3.25 cut | suppression 3.25", result.periods());
    assertHolds(result.notes(Note.Kind.WARNING), "time-outs", "--trial-length");
    assertHolds(result.notes(Note.Kind.LEFT_OUT), "1 row without practice=false (line 2)");
    assertHolds(
        lab.read(text, "where practice!=true").notes(Note.Kind.LEFT_OUT),
        "1 row with practice=true (line 2)");
  }

  @Test
  void aBreakthroughThatNeverCameIsCut() {
    assertEquals(
        "suppression 2.5 | suppression 10 cut",
        lab.read("trial,breakthrough_time,timeout\n1,2.5,0\n2,10,1\n").periods());
  }

  @Test
  void reportsInColumns() {
    Lab.Result result =
        lab.read(
            """
        participant,trial,rate,time1,time2,time3,contrast1,contrast2,contrast3
        p,1,4.2,5,8,11.5,0.1,0.4,0.07
        p,2,2.1,6,10,,0.2,0.6,
        """);
    assertEquals(
        "dominance 5, suppression 3, dominance 3.5 | dominance 6, suppression 4", result.periods());
    assertEquals(0.6, result.data().trials().get(1).periods().get(1).endContrast());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"", ""})
  void psychoPyListsQuotedOrNot(String quote) {
    String text =
        """
        trials.thisN,ready.keys,ready.rt,resp.keys,resp.rt,participant,frameRate,
        ,space,0.8,,,07,59.9,
        0,,,#['left', 'right', 'left']#,#[1.0, 3.0, 6.5]#,07,59.9,
        1,,,None,,07,59.9,
        2,,,#['right', 'left']#,#[0.5, 4.5]#,07,59.9,
        """;
    Lab.Result result = lab.read(text.replace("#", quote));
    assertEquals("left 2, right 3.5, left 0 cut | right 4, left 0 cut", result.periods());
    assertEquals(List.of("07"), result.data().participants());
  }

  @Test
  void psychoPyKeysWithHowLongEachWasHeld() {
    assertEquals(
        "left 2, mixed 0.5, right 3, mixed 0.5, left 0 cut",
        lab.read(
                """
        key_resp.keys,key_resp.rt,key_resp.duration
        "['left', 'right', 'left']","[1.0, 3.5, 7.0]","[2.0, 3.0, None]"
        """)
            .periods());
  }

  @Test
  void jsPsychWithHtmlInItsCells() {
    assertEquals(
        "suppression 2.5 | suppression 1.25",
        lab.read(
                """
        "rt","stimulus","response","trial_type","trial_index","time_elapsed","task"
        "900","<p class=""a"">Ready, set;
        go</p>"," ","html-keyboard-response","0","910",""
        "2500","<img src='a.png'>","f","html-keyboard-response","1","3500","cfs"
        "null","<b>+</b>","null","html-keyboard-response","2","4000",""
        "1250","<img src='b.png'>","j","html-keyboard-response","3","5300","cfs"
        """,
                "where task=cfs")
            .periods());
  }

  @Test
  void jsPsychWithAListOfResponses() {
    assertEquals(
        "left 2, right 3, left 0 cut",
        lab.read(
                """
        trial_type,trial_index,time_elapsed,responses
        rivalry,0,9000,"[{""key"":""ArrowLeft"",""rt"":1000},{""key"":""ArrowRight"",""rt"":3000},{""key"":""ArrowLeft"",""rt"":6000}]"
        """)
            .periods());
  }

  @Test
  void bidsEventsWithMissingCells() {
    lab.write("bids/participants.tsv", Lab.utf8("participant_id\tage\nsub-01\t20\n"));
    lab.write(
        "bids/sub-01/func/sub-01_task-br_run-1_events.tsv",
        Lab.utf8(
            "onset\tduration\ttrial_type\tresponse_time\n0\t1\tn/a\tn/a\n1\t2\thouse\tn/a\n3\t0.5\tmixed\tn/a\n3.5\t3\tface\tn/a\n6.5\tn/a\thouse\tn/a\n"));
    Lab.Result result = lab.load("bids");
    assertEquals("house 2, mixed 0.5, face 3", result.periods());
    assertEquals(List.of("sub-01"), result.data().participants());
    assertHolds(
        result.notes(Note.Kind.LEFT_OUT), "with no state (line 2)", "with no duration (line 6)");
  }
}
