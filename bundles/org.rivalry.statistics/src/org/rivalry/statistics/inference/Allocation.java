package org.rivalry.statistics.inference;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import org.rivalry.common.text.Wording;
import org.rivalry.statistics.Apa;
import org.rivalry.statistics.Factor;
import org.rivalry.statistics.Level;

/**
 * How a factor's levels are given to participants, as their trials show it.
 *
 * @param factor with only the levels of which the rules leave something
 * @param levelsMet at how many of those each participant has trials, if at any
 */
public record Allocation(Factor factor, Kind kind, Map<String, Integer> levelsMet) {
  /** Whether people are compared with themselves or with others. */
  public enum Kind {
    /** More than half of the participants have every level. */
    WITHIN,
    /** No participant has more than one level. */
    BETWEEN,
    /** Neither of those. */
    PARTLY;

    /** Its name in files. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * @param participants those whom no rule leaves out
   */
  static Allocation of(Factor whole, List<String> participants) {
    List<Level> levels =
        whole.levels().stream().filter(level -> !level.pooled().isEmpty()).toList();
    Map<String, Integer> met = new LinkedHashMap<>();
    participants.forEach(name -> met.put(name, 0));
    for (Level level : levels) {
      level.participants().keySet().forEach(name -> met.computeIfPresent(name, (key, n) -> n + 1));
    }
    met.values().removeIf(count -> count == 0);
    long complete = met.values().stream().filter(count -> count == levels.size()).count();
    Kind kind = 2 * complete > met.size() ? Kind.WITHIN : Kind.PARTLY;
    if (met.values().stream().allMatch(count -> count == 1)) {
      kind = Kind.BETWEEN;
    }
    return new Allocation(new Factor(whole.name(), levels), kind, met);
  }

  public int levels() {
    return factor.levels().size();
  }

  public boolean isWithin() {
    return kind == Kind.WITHIN;
  }

  /** The participants whose number of levels meets a condition. */
  List<String> participants(IntPredicate levels) {
    return levelsMet.keySet().stream().filter(name -> levels.test(levelsMet.get(name))).toList();
  }

  /** What kind of factor it is, and what shows it. */
  public String sentence() {
    String name = Wording.capitalised(factor.noun());
    String every = levels() == 2 ? "both levels" : "all " + levels() + " levels";
    int complete = participants(met -> met == levels()).size();
    int all = levelsMet.size();
    return switch (kind) {
      case WITHIN ->
          all == 1
              ? "%s is within the one participant, who has %s.".formatted(name, every)
              : "%s is within participants: %s have %s."
                  .formatted(
                      name, complete == all ? "all " + all : complete + " of the " + all, every);
      case BETWEEN -> "%s is between participants: %s.".formatted(name, sizes());
      case PARTLY ->
          "%s is partly within and partly between participants: %s, from %s in all."
              .formatted(name, sizes(), Wording.count(all, "participant"));
    };
  }

  private String sizes() {
    return Apa.series(
        factor.levels().stream()
            .map(
                level ->
                    level.participants().keySet().stream().filter(levelsMet::containsKey).count()
                        + " in "
                        + factor.phrase(level.name()))
            .toList());
  }
}
