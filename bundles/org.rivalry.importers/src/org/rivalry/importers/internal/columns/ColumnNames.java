package org.rivalry.importers.internal.columns;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.sheet.Header;

/**
 * The names that a column of some kind goes by: the usual ones, and any that is put together from
 * usual words, as ObserverID and keyPressTimes are.
 *
 * @param usual the most telling first
 * @param compound matches a name's letters and digits in lower case
 */
public record ColumnNames(List<String> usual, Pattern compound) {
  private static final int LONGEST = 60;
  private static final Pattern NOTHING = Pattern.compile("(?!)");
  private static final String ANY = "log|list|all|data|array|vec|values?|raw|current|cur|this";
  private static final String COUNT = ANY + "|id|nr|no|num|number|n|idx|index|count|counter|code";
  private static final String KEY = ANY + "|keys?|kb|buttons?|btn|resp|response|press|pressed";
  private static final String EVENT =
      KEY + "|report|switch|reversal|percept|phase|period|state|event|change|tap";
  private static final String TIME = "times?|timestamps?|secs";

  /** Of a breakthrough time. */
  public static final ColumnNames BREAKTHROUGH =
      of(
          Header.BREAKTHROUGH,
          "timeto|rt",
          "breakthrough|b?cfs|supp(?:ression)?|detection|emergence",
          "",
          "times?|rts?|latency|duration|dur");

  /** Of a response's time from the start of its trial. */
  public static final ColumnNames LATENCY =
      of(Header.LATENCY, KEY, "rts?|latency|latencies|(?:reaction|response|resp)times?", ANY, "");

  /** Of a key, as against a percept. */
  public static final ColumnNames KEYS =
      new ColumnNames(List.of(), Pattern.compile(".*(key|button|btn).*"));

  /** Of a key, or of what may be one. */
  public static final ColumnNames RESPONSES =
      new ColumnNames(List.of(), Pattern.compile(".*(key|button|btn|resp|answer|choice).*"));

  /** Of what holds trials, the widest first, and last of the trial itself. */
  static final List<ColumnNames> TRIAL_LEVELS =
      List.of(
          counter(List.of("session", "sessionid", "ses"), "session|sess?|visit|day"),
          counter(List.of("run"), "run|scan|recording"),
          counter(
              Header.GROUPS_OF_TRIALS.stream().filter(name -> name.startsWith("block")).toList(),
              "blocks?|blk|bloc|bloque|round"),
          counter(List.of(), "rep|repetition"),
          counter(
              Header.namesOf(Role.TRIAL),
              "trials?(?:(?:with)?in(?:block|run|session))?|trl|durchgang|essai|epoch"));

  private static final Map<Role, ColumnNames> OF_ROLES =
      Map.of(
          Role.PARTICIPANT,
          of(
              Header.namesOf(Role.PARTICIPANT).stream().filter(name -> !name.equals("id")).toList(),
              COUNT + "|anon|prolific",
              "participants?|subjects?|subj?|sbj|observers?|obs|pp[tn]?|vpn?|proband|patient|person|volunteer|worker|user|animal|monkey|initials|viewer|listener|versuchsperson|teilnehmer|sujet|sujeto|soggetto|proefpersoon|ss|sona|(?:[spou]|part)(?:id|nr|no|num|code)",
              COUNT + "|private|public|unique|anon|name|initials|label|tag|key|hash|identifier|uid",
              ""),
          Role.CONDITION,
          of(
              Header.namesOf(Role.CONDITION),
              ANY + "|exp|trial|block|stim",
              "conditions?|cond",
              COUNT + "|name|label",
              ""),
          Role.STATE,
          of(
              Header.namesOf(Role.STATE),
              KEY + "|reported|perceived|perceptual|dominant|which",
              "percept(?:s|type)?|states?|keys?|buttons?|responses?|resp|reports?",
              ANY + "|names?|codes?|ids?|labels?|press|presses|pressed",
              ""),
          Role.TIME,
          of(
              Header.namesOf(Role.TIME),
              EVENT + "|down|flip|sample|frame|onset|start|elapsed|rel|abs|unix|system|trial",
              TIME
                  + "|onsets?|(?:times?|t)(?:of)?(?:key|press|pressed|down|onset|start|switch|intrial|inblock)",
              ANY,
              ""),
          Role.DURATION,
          of(
              Header.namesOf(Role.DURATION),
              EVENT + "|hold|held|down|dominance|dom",
              "durations?|durs?|(?:hold|held|dominance|dom)(?:times?|lengths?)|(?:phase|period|percept|press|key)len(?:gths?)?",
              ANY,
              ""),
          Role.END,
          of(
              Header.namesOf(Role.END),
              EVENT,
              "(?:release|up|off|offset|end|stop)(?:"
                  + TIME
                  + ")|(?:times?|t)(?:released?|up|offset|end|stop)|offsets|releases",
              ANY,
              ""),
          Role.LENGTH,
          of(
              List.of("timelimit", "deadline"),
              "max|maximum|planned",
              "(?:block|trial|run|stimulus|stim|presentation|viewing|max)(?:duration|dur|length|len)|maxtime",
              ANY,
              ""));

  public static ColumnNames of(Role role) {
    return OF_ROLES.getOrDefault(role, exactly(Header.namesOf(role)));
  }

  static ColumnNames exactly(List<String> usual) {
    return new ColumnNames(usual, NOTHING);
  }

  /** Whether a column's name is one of these. */
  public boolean include(String name) {
    return rank(Header.of(name)) >= 0;
  }

  /** The lower, the more telling: past the usual ones for a compound, and -1 for another name. */
  int rank(Header header) {
    String stem = header.stem();
    if (usual.contains(stem) || stem.length() > LONGEST) {
      return usual.indexOf(stem);
    }
    // In press_ms the unit stands for the word.
    boolean timed = header.unit().endsWith("s") && compound.matcher(stem + "time").matches();
    return timed || compound.matcher(stem).matches() ? usual.size() : -1;
  }

  private static ColumnNames counter(List<String> usual, String heads) {
    return of(usual, COUNT + "|i|exp", heads, COUNT + "|i|name|label|order|sequence|loop", "");
  }

  /** Any of the first words, a head, any of the words after it, and an ending if one is given. */
  private static ColumnNames of(
      List<String> usual, String before, String heads, String after, String ending) {
    return new ColumnNames(
        usual,
        Pattern.compile("(?:%s)*(?:%s)(?:%s)*(?:%s)".formatted(before, heads, after, ending)));
  }
}
