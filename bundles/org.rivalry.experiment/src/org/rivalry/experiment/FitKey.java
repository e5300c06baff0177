package org.rivalry.experiment;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.internal.TomlText;

/**
 * The settings of a fit. Each is a key of {@code [fit]}, an option of {@code rivalry fit} and a
 * field of the editor, and all three read the same text.
 */
public enum FitKey {
  TARGET(Statistic.MEAN),
  TARGET_MEDIAN(Statistic.MEDIAN),
  TARGET_DOMINANCE(Statistic.DOMINANCE),
  TARGET_SUPPRESSION(Statistic.SUPPRESSION),
  TARGET_DEPTH(Statistic.DEPTH),
  TARGET_CV(Statistic.CV),
  DATA,
  MATCH,
  BY,
  CONTRAST_BY,
  FREE,
  BOUNDS,
  METHOD,
  LOSS,
  STARTS,
  RESAMPLES,
  COMPARE;

  private static final int MOST_STARTS = 1000;
  private static final int FEWEST_RESAMPLES = 40;
  private static final int MOST_RESAMPLES = 10_000;
  private static final int MOST_CONTENDERS = 6;

  private final Optional<Statistic> statistic;

  FitKey() {
    statistic = Optional.empty();
  }

  FitKey(Statistic statistic) {
    this.statistic = Optional.of(statistic);
  }

  /** Its name in a file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What it gives targets for, if it gives any. */
  public Optional<Statistic> statistic() {
    return statistic;
  }

  /** What stands between the items of its text. */
  public String separator() {
    return this == COMPARE ? "; " : ", ";
  }

  /**
   * The fit with this setting as a text says. An empty text empties a list.
   *
   * @throws BadInputException if the text is at fault
   */
  public Fit read(String text, Fit fit, Setup setup, Catalogue catalogue) {
    return new Fit(
        statistic.map(each -> targets(each, text, fit)).orElse(fit.targets()),
        this == DATA ? text : fit.data(),
        this == MATCH
            ? items(text).stream()
                .map(each -> choice("statistic", each, Statistic.values()))
                .distinct()
                .toList()
            : fit.match(),
        this == BY ? items(text) : fit.by(),
        this == CONTRAST_BY ? text.strip() : fit.contrastBy(),
        this == FREE
            ? items(text).stream().map(id -> FreeParameter.notTheRate(setup, id).id()).toList()
            : fit.free(),
        this == BOUNDS ? bounds(text, setup) : fit.bounds(),
        this == METHOD ? choice(key(), text, Fit.Method.values()) : fit.method(),
        fit.grid(),
        this == LOSS ? choice(key(), text, Fit.Loss.values()) : fit.loss(),
        this == STARTS ? count(text, 1, MOST_STARTS) : fit.starts(),
        this == RESAMPLES ? count(text, FEWEST_RESAMPLES, MOST_RESAMPLES) : fit.resamples(),
        this == COMPARE ? contenders(text, setup, catalogue) : fit.compare());
  }

  /** What {@link #read} reads. */
  public String text(Fit fit) {
    return String.join(separator(), parts(fit));
  }

  /** The value as it stands in a file; empty if there is nothing to say. */
  public String toml(Fit fit) {
    if (text(fit).isEmpty()) {
      return "";
    }
    return switch (this) {
      case DATA, CONTRAST_BY, METHOD, LOSS -> TomlText.string(text(fit));
      case STARTS, RESAMPLES -> text(fit);
      case MATCH, BY, FREE, COMPARE -> TomlText.list(parts(fit).stream().map(TomlText::string));
      case BOUNDS -> table(fit, ends -> "[" + ends.replace(":", ", ") + "]");
      default -> text(fit).contains("=") ? table(fit, FitKey::targetToml) : targetToml(text(fit));
    };
  }

  /** The different items between a text's commas. */
  static List<String> items(String text) {
    return Stream.of(text.split(","))
        .map(String::strip)
        .filter(each -> !each.isEmpty())
        .distinct()
        .toList();
  }

  private List<String> parts(Fit fit) {
    return switch (this) {
      case DATA -> List.of(fit.data());
      case MATCH -> fit.match().stream().map(Statistic::id).toList();
      case BY -> fit.by();
      case CONTRAST_BY -> List.of(fit.contrastBy());
      case FREE -> fit.free();
      case BOUNDS ->
          fit.bounds().entrySet().stream()
              .map(each -> each.getKey() + "=" + FreeParameter.text(each.getValue()))
              .toList();
      case METHOD -> List.of(fit.method().id());
      case LOSS -> List.of(fit.loss().id());
      case STARTS -> List.of(Integer.toString(fit.starts()));
      case RESAMPLES -> List.of(Integer.toString(fit.resamples()));
      case COMPARE -> fit.compare().stream().map(Contender::text).toList();
      default -> {
        List<Target> targets = fit.targets(statistic.orElseThrow());
        yield targets.stream()
            .map(
                each ->
                    (each.rateDbPerS() == 0 && targets.size() == 1
                            ? ""
                            : Numbers.forFile(each.rateDbPerS()) + "=")
                        + each.valueText())
            .toList();
      }
    };
  }

  private String table(Fit fit, UnaryOperator<String> value) {
    return parts(fit).stream()
        .map(part -> part.split("=", 2))
        .map(sides -> TomlText.line(sides[0], value.apply(sides[1])).strip())
        .collect(Collectors.joining(", ", "{ ", " }"));
  }

  private static String targetToml(String value) {
    return value.contains("+-") ? TomlText.string(value) : value;
  }

  private static List<Target> targets(Statistic statistic, String text, Fit fit) {
    return Stream.concat(
            fit.targets().stream().filter(each -> each.statistic() != statistic),
            text.isBlank() ? Stream.<Target>empty() : Target.parse(statistic, text).stream())
        .sorted(Comparator.comparing(Target::statistic))
        .toList();
  }

  private static Map<String, Range> bounds(String text, Setup setup) {
    Map<String, Range> bounds = new LinkedHashMap<>();
    for (String item : items(text)) {
      String[] sides = item.split("=", 2);
      if (sides.length < 2) {
        throw new BadInputException(
            "", "'" + item + "' lacks an equals sign.", "Write NAME=LOW:HIGH, as in m=0.1:4.");
      }
      Parameter parameter = FreeParameter.notTheRate(setup, sides[0].strip());
      bounds.put(parameter.id(), FreeParameter.bounds(parameter, sides[1]));
    }
    return bounds;
  }

  private static List<Contender> contenders(String text, Setup setup, Catalogue catalogue) {
    List<String> each = Stream.of(text.split(";")).filter(item -> !item.isBlank()).toList();
    if (each.size() > MOST_CONTENDERS) {
      throw new BadInputException(
          "",
          "There are " + each.size() + " other models, and a fit may have " + MOST_CONTENDERS + ".",
          "Compare fewer at a time.");
    }
    return each.stream().map(item -> Contender.parse(item, setup, catalogue)).distinct().toList();
  }

  private static <T extends Enum<T>> T choice(String kind, String text, T[] all) {
    return Quantities.choice(
        kind, text, List.of(all), each -> each.name().toLowerCase(Locale.ROOT));
  }

  private int count(String text, int least, int most) {
    int count = text.strip().matches("\\d{1,9}") ? Integer.parseInt(text.strip()) : -1;
    if ((count < least || count > most) && !(this == RESAMPLES && count == 0)) {
      throw new BadInputException(
          "",
          "There cannot be '" + text + "' " + key() + ".",
          "Give a whole number from "
              + least
              + " to "
              + most
              + (this == RESAMPLES ? ", or 0 for no intervals." : "."));
    }
    return count;
  }
}
