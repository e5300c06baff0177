package org.rivalry.importers;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rivalry.common.Numbers;

/**
 * A synthetic study of rivalry, written as different labs would save it. Times are multiples of a
 * sample's length, so that every form holds the same durations.
 */
final class KnownStudy {
  static final double SAMPLE_S = 0.05;
  static final int LENGTH_S = 90;

  /** A way to save the study. */
  enum Form {
    PERIODS,
    PERIODS_TO_THE_BLOCKS_END,
    BLOCKS_COUNTED_ANEW,
    REPORTS_WITH_A_CLOSING_PHRASE,
    INTERVAL_BEFORE_EACH_TAP,
    TAPS_WITH_THEIR_LENGTHS,
    TAPS_DOWN_AND_UP,
    TAPS_WITH_ONE_RELEASE_CODE,
    TAPS_IN_LISTS,
    ONE_KEY_WITH_DURATIONS,
    KEYS_HELD,
    IMPULSES,
    BUTTONS_HELD,
    BUTTONS_TAPPED,
    BREAKTHROUGHS_UNDER_A_STIMULUS
  }

  /**
   * @param switches the times of its reports; the trial's end cuts the period after the last
   */
  private record Trial(String who, int number, double[] switches) {
    double next(int report) {
      return report + 1 < switches.length ? switches[report + 1] : LENGTH_S;
    }
  }

  private final Random random;
  private final List<Trial> trials = new ArrayList<>();
  private final int people;
  private final double unit;
  private final String[] percepts;
  private final String who;
  private final String block;
  private final String state;
  private final String key;
  private final String time;
  private final String duration;

  /**
   * @param strange whether one column has a name that no rule can know
   */
  KnownStudy(long seed, boolean strange) {
    random = new Random(seed);
    people = 2 + random.nextInt(2);
    int each = 2 + random.nextInt(3);
    double scale = 1 + 2 * random.nextDouble();
    for (int i = 0; i < people * each; i++) {
      double[] switches = new double[8 + random.nextInt(6)];
      for (int report = 0; report < switches.length; report++) {
        double gap = Math.min(6.5, 0.8 + scale * Math.exp(0.6 * random.nextGaussian()));
        switches[report] =
            (report == 0 ? 0 : switches[report - 1]) + SAMPLE_S * Math.round(gap / SAMPLE_S);
      }
      trials.add(new Trial(List.of("km", "ab", "zz").get(i / each), i % each + 1, switches));
    }
    unit = random.nextInt(3) == 0 ? 1000 : 1;
    percepts = pick("left,right", "face,house", "cw,ccw", "L,R", "1,2", "f,j").split(",");
    int odd = strange ? random.nextInt(2) : -1;
    who =
        odd == 0
            ? pick("Kuerzel", "wer", "sujeto")
            : pick(
                "participant",
                "ObserverID",
                "sid",
                "subj_code",
                "PID",
                "SubjectName",
                "pp_nr",
                "VP");
    block = pick("trial", "block", "blockLog", "BlockNr", "run_idx", "trialCount", "iTrial");
    state =
        odd == 1
            ? pick("Gesehen", "what", "TargetsSeen")
            : pick("percept", "State", "perceptLabel", "reported_percept", "Response");
    key =
        odd == 1
            ? pick("Taste", "finger")
            : pick("key", "button", "keyName", "key_pressed", "response", "respKey");
    time = pick("time", "onset", "Timestamp", "pressTime", "event_onset", "switchTimes");
    duration = pick("duration", "Dur", "keyDuration", "percept_duration");
  }

  int people() {
    return people;
  }

  int trials() {
    return trials.size();
  }

  /** The whole periods, in order. */
  double[] durations() {
    return trials.stream()
        .flatMapToDouble(
            trial ->
                IntStream.range(1, trial.switches().length)
                    .mapToDouble(i -> trial.switches()[i] - trial.switches()[i - 1]))
        .toArray();
  }

  String write(Form form) {
    String phrase = pick("end of block", "Block finished", "trialEnd", "STOP", "vorbei", "99");
    String release = pick("release", "keyup", "none", "46", "0");
    String shown = pick("start", "stimulus", "rivalry_movie");
    return switch (form) {
      case PERIODS -> table(row(state, duration), false, (t, i) -> row(seen(i), at(length(t, i))));
      case PERIODS_TO_THE_BLOCKS_END -> toTheEnd();
      case BLOCKS_COUNTED_ANEW -> countedAnew();
      case REPORTS_WITH_A_CLOSING_PHRASE ->
          table(
              row(state, time),
              true,
              (t, i) ->
                  row(seen(i), onset(t, i))
                      + (i + 1 < t.switches().length ? "" : "\n" + row(phrase, at(LENGTH_S))));
      case INTERVAL_BEFORE_EACH_TAP ->
          table(
              row(time, duration, key),
              true,
              (t, i) -> row(onset(t, i), i == 0 ? "n/a" : at(length(t, i - 1)), seen(i)));
      case TAPS_WITH_THEIR_LENGTHS ->
          table(row(key, time, duration), true, (t, i) -> row(seen(i), onset(t, i), at(tap())));
      case TAPS_DOWN_AND_UP ->
          table(
              row(key, time, "action"),
              true,
              (t, i) ->
                  row(seen(i), onset(t, i), "down\n" + seen(i), at(t.switches()[i] + tap()), "up"));
      case TAPS_WITH_ONE_RELEASE_CODE ->
          table(
              row(key, time),
              true,
              (t, i) -> row(seen(i), onset(t, i) + "\n" + release, at(t.switches()[i] + tap())));
      case TAPS_IN_LISTS -> lists();
      case ONE_KEY_WITH_DURATIONS ->
          table(
              row(time, key, duration),
              true,
              (t, i) -> row(onset(t, i), "space", at(length(t, i))));
      case KEYS_HELD ->
          table(
              row(key, time, duration),
              false,
              (t, i) -> row(seen(i), at(t.switches()[i] + 0.3 * i), at(length(t, i))));
      case IMPULSES ->
          table(
              row(time, duration, state),
              true,
              (t, i) ->
                  (i == 0 ? row("0", at(LENGTH_S), shown + "\n") : "")
                      + row(onset(t, i), "0", seen(i)));
      case BUTTONS_HELD, BUTTONS_TAPPED -> buttons(form == Form.BUTTONS_TAPPED);
      case BREAKTHROUGHS_UNDER_A_STIMULUS ->
          table(
              "onset,duration,trial_type,response_time",
              false,
              (t, i) ->
                  row(at(10 * i), at(8), i % 2 == 0 ? "upright" : "inverted", at(length(t, i))));
    };
  }

  private String toTheEnd() {
    String limit = pick("Block duration", "trialLength", "run_dur", "Blockdauer", "");
    String value = limit.isEmpty() ? "" : "," + (random.nextBoolean() ? at(LENGTH_S) : LENGTH_S);
    return table(
        row(state, time, duration) + (limit.isEmpty() ? "" : "," + limit),
        true,
        (t, i) -> row(seen(i), onset(t, i), at(length(t, i))) + value);
  }

  private String countedAnew() {
    boolean display = random.nextBoolean();
    String text =
        table(
            row(state, time, duration, "Display"),
            false,
            (t, i) ->
                row(
                    seen(i),
                    onset(t, i),
                    at(length(t, i)),
                    display && t.number() > 2 ? "cube" : "sphere"));
    return text.replaceAll("(?m)^(\\w+),3,", "$1,1,").replaceAll("(?m)^(\\w+),4,", "$1,2,");
  }

  private String lists() {
    String header =
        pick(
            "key_resp.keys,key_resp.rt,key_resp.duration",
            "keyNames,pressTimes,keyDurations",
            "responseKeys,reactionTimes,holdTimes",
            "keyList,rtList,durList");
    return row(who, header)
        + "\n"
        + trials.stream()
            .map(
                t ->
                    row(
                        t.who(),
                        list(t, i -> "'" + seen(i) + "'"),
                        list(t, i -> onset(t, i)),
                        list(t, i -> at(tap()))))
            .collect(Collectors.joining("\n"));
  }

  /** A button that is held at a trial's first sample is left over from the trial before. */
  private String buttons(boolean tapped) {
    StringBuilder text =
        new StringBuilder(
            row(
                who,
                block,
                time,
                pick("left,right", "redButtonDown,greenButtonDown", "aHeld,bHeld", "rot,gruen"),
                "leftPupil,rightPupil\n"));
    for (Trial trial : trials) {
      double[] switches = trial.switches();
      int report = -1;
      for (int sample = 0; sample * SAMPLE_S < switches[switches.length - 1] + 1; sample++) {
        double now = sample * SAMPLE_S;
        report += report + 1 < switches.length && now > switches[report + 1] - 1e-6 ? 1 : 0;
        boolean up = tapped && (report < 0 || now > switches[report] + 0.17);
        text.append(
            row(
                trial.who(),
                "" + trial.number(),
                at(now),
                up ? "0,0" : report % 2 == 0 ? "1,0" : "0,1",
                "0,0\n"));
      }
    }
    return text.toString();
  }

  /**
   * @param withLast whether the report that begins the cut period has rows too
   */
  private String table(String header, boolean withLast, BiFunction<Trial, Integer, String> rows) {
    StringBuilder text = new StringBuilder(row(who, block, header) + "\n");
    for (Trial trial : trials) {
      for (int i = 0; i < trial.switches().length - (withLast ? 0 : 1); i++) {
        rows.apply(trial, i)
            .lines()
            .forEach(line -> text.append(row(trial.who(), "" + trial.number(), line + "\n")));
      }
    }
    return text.toString();
  }

  private static String list(Trial trial, IntFunction<String> item) {
    return IntStream.range(0, trial.switches().length)
        .mapToObj(item)
        .collect(Collectors.joining(", ", "\"[", "]\""));
  }

  private static String row(String... cells) {
    return String.join(",", cells);
  }

  private static double length(Trial trial, int report) {
    return trial.next(report) - trial.switches()[report];
  }

  private String onset(Trial trial, int report) {
    return at(trial.switches()[report]);
  }

  private String seen(int report) {
    return percepts[report % 2];
  }

  private double tap() {
    return 0.09 + 0.15 * random.nextDouble();
  }

  private String at(double seconds) {
    return Numbers.forFile(Math.round(seconds * 1000) * unit / 1000);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
