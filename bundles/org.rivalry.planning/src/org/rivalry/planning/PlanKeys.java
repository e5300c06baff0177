package org.rivalry.planning;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.toml.Problem;
import org.rivalry.common.toml.TomlText;
import org.rivalry.data.source.Facts;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.GivenSetup;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.ListType;
import org.rivalry.experiment.ModelLookup;
import org.rivalry.experiment.Quantities;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.TableType;
import org.rivalry.experiment.ValueType;
import org.rivalry.experiment.ValueTypes;
import org.rivalry.experiment.task.Request;

/** The settings of a plan. */
public final class PlanKeys {
  private static final int MOST_TRIALS = 1000;
  private static final int MOST_OBSERVERS = 1000;
  private static final double MOST_SPREAD = 2;
  private static final double MOST_EFFECT_SPREAD_DB = 100;

  public static final Key<Condition> TREATMENT =
      new Key<>(
          "plan.treatment",
          "Treatment",
          new ConditionType(),
          Condition.UNCHANGED,
          "What differs in the treatment, as in a=3.5 or paradigm=tbr.");
  public static final Key<Condition> CONTROL =
      new Key<>(
          "plan.control",
          "Control",
          new ConditionType(),
          Condition.UNCHANGED,
          "The same for the control, which otherwise has the experiment's values.");
  public static final Key<Double> EFFECT =
      new Key<>(
          "plan.effect",
          "Assumed effect",
          ValueTypes.number("DB", "dB", new Range(-100, 100)),
          Double.NaN,
          "In place of a treatment: its depth minus the control's, in dB.");
  public static final Key<List<Observer>> OBSERVERS =
      new Key<>(
          "plan.observers",
          "Pilot participants",
          new ListType<>(
              "NAME:VALUES",
              ";",
              (text, context) -> Observer.parse(text, context.setup()),
              Observer::text),
          List.of(),
          "Each pilot participant's parameters, as in p1:g_m=1.6,sigma=0.0004. They give the mean depth and, if there are three or more, its CV.");

  public static final Key<List<String>> UNCONFIRMED =
      new Key<>(
          "plan.pilot_missing_facts",
          "Facts that the pilot lacks",
          new ListType<>(
              "NAMES",
              ",",
              (text, context) ->
                  Quantities.choice(
                      "fact",
                      text,
                      List.of(Facts.PARADIGM, Facts.RESPONSE, Facts.PARTICIPANTS),
                      id -> id),
              text -> text),
          List.of(),
          "The facts that the reading of the pilot's data was not checked against. It is taken from the fit, with the participants.");

  /** Only an option: the observers are copied, so that the plan does not depend on the folder. */
  public static final Key<Optional<Path>> PILOT =
      new Key<>(
          "command.pilot",
          "Pilot",
          ValueTypes.optional("DIR", Request::path),
          Optional.empty(),
          "Takes the observers from the results folder of a fit by likelihood. If that compared levels, their difference is the treatment unless one is given.");

  public static final Key<Design> DESIGN =
      new Key<>(
          "plan.design",
          "Design",
          ValueTypes.choice(
              "design",
              List.of(Design.values()),
              each -> each == Design.WITHIN ? "Within participants" : "Between participants"),
          Design.WITHIN,
          "Whether everyone runs both conditions, or each has a group of its own.");

  /** The default is that of Alais et al. (2024). */
  public static final Key<List<Double>> RATES =
      new Key<>(
          "plan.rates",
          "Contrast rates",
          new Rates(),
          List.of(2.1, 4.2, 6.3),
          "The contrast rates in dB/s, each of which every participant runs.");

  public static final Key<Integer> TRIALS =
      new Key<>(
          "plan.trials",
          "Trials per rate",
          ValueTypes.count("trials", 1, MOST_TRIALS),
          4,
          "A participant's trials at each rate, in each condition.");

  /** The paper's rules leave out the first four, and a depth takes two more. */
  public static final Key<Integer> REPORTS =
      new Key<>(
          "plan.reports_per_trial",
          "Reports per trial",
          ValueTypes.count("reports in a trial", 6, 200),
          18,
          "A trial ends at this many reports.");

  public static final Key<Double> PAUSE =
      new Key<>(
          "plan.pause",
          "Pause",
          ValueTypes.time("s", ms -> 1000 * ValueTypes.within(new Range(0, 3600), ms / 1000, "s")),
          10_000.0,
          "The rest that comes with each trial.");

  /** Alais et al. (2024) found 0.45, 0.37 and 0.37 at their three rates. */
  public static final Key<Double> SPREAD =
      new Key<>(
          "plan.spread",
          "CV of depth",
          ValueTypes.number("SHARE", "", new Range(0, MOST_SPREAD)),
          0.4,
          "The SD of depth between participants, divided by its mean. The published one is 0.4. A pilot of three or more gives its own.");

  public static final Key<Double> EFFECT_SPREAD =
      new Key<>(
          "plan.effect_spread",
          "SD of the effect",
          ValueTypes.number("DB", "dB", new Range(0, MOST_EFFECT_SPREAD_DB)),
          2.0,
          "The SD of the effect between participants, day-to-day change included. 2 dB is a guess: use a pilot's if you can.");
  public static final Key<Double> ALPHA =
      new Key<>(
          "plan.alpha",
          "Alpha",
          ValueTypes.number("LEVEL", "", new Range(1e-4, 0.25)),
          0.05,
          "The significance level of the two-sided test.");
  public static final Key<Double> POWER =
      new Key<>(
          "plan.power",
          "Target power",
          ValueTypes.number("SHARE", "", new Range(0.5, 0.999)),
          0.8,
          "The power for which the sample size is found.");
  public static final Key<Integer> PARTICIPANTS =
      new Key<>(
          "plan.participants",
          "Sample size",
          ValueTypes.count("participants", 2, 1000),
          20,
          "Also gives the power with this many participants in each condition.");

  public static final Section SECTION =
      Section.of(
              List.of(
                  CONTROL,
                  TREATMENT,
                  EFFECT,
                  OBSERVERS,
                  UNCONFIRMED,
                  DESIGN,
                  RATES,
                  TRIALS,
                  REPORTS,
                  PAUSE,
                  SPREAD,
                  EFFECT_SPREAD,
                  ALPHA,
                  POWER,
                  PARTICIPANTS))
          .reviewedBy(PlanKeys::review);

  private PlanKeys() {}

  /** Who runs which condition. */
  public enum Design {
    /** Every participant runs both. */
    WITHIN,
    /** Each has a group of its own, of the same size. */
    BETWEEN;

    /** Its name in files and commands. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Whether the trials or one of the spreads may be this large. */
  static boolean allows(Key<?> key, double value) {
    return value
        <= (key.equals(TRIALS)
            ? MOST_TRIALS
            : key.equals(SPREAD) ? MOST_SPREAD : MOST_EFFECT_SPREAD_DB);
  }

  private static Experiment review(Experiment experiment, Section.Findings findings) {
    if (Stream.of(CONTROL, TREATMENT).anyMatch(key -> experiment.get(key).paradigm().isEmpty())) {
      findings.check(CONTROL.section(), () -> Condition.UNCHANGED.setupIn(experiment));
    }
    if (experiment.get(OBSERVERS).size() > MOST_OBSERVERS) {
      findings.add(
          Problem.Severity.ERROR,
          OBSERVERS.path(),
          "There are "
              + experiment.get(OBSERVERS).size()
              + " observers, and a plan may have "
              + MOST_OBSERVERS
              + ".",
          "Take fewer.");
    }
    findings.check(EFFECT.path(), () -> requireOneTreatment(experiment));
    for (Key<Condition> key : List.of(CONTROL, TREATMENT)) {
      Condition condition = experiment.get(key);
      condition
          .paradigm()
          .ifPresent(
              own ->
                  findings.check(
                      key.path() + "." + Axis.PARADIGM,
                      () -> Condition.UNCHANGED.with(own).setupIn(experiment)));
      Setup setup = condition.paradigm().map(experiment.model()::under).orElse(experiment.setup());
      condition
          .values()
          .keySet()
          .forEach(
              id -> findings.check(key.path() + "." + id, () -> Condition.requireFree(setup, id)));
    }
    return experiment;
  }

  private static void requireOneTreatment(Experiment experiment) {
    if (!experiment.get(EFFECT).isNaN() && !experiment.get(TREATMENT).equals(Condition.UNCHANGED)) {
      throw new BadInputException(
          "",
          "The plan has both a treatment, whose effect the model predicts, and an effect in dB.",
          "Remove one of the two.");
    }
  }

  private static final class ConditionType extends TableType<Condition> {
    ConditionType() {
      super("NAME=VALUE", "a=3.5", Condition.UNCHANGED);
    }

    @Override
    protected Condition with(Condition condition, String name, String text, Context context) {
      return name.equals(Axis.PARADIGM)
          ? condition.with(context.models().paradigm(text))
          : condition.with(name, Quantities.value(context.setup(), name, text));
    }

    @Override
    public Map<String, String> entries(Condition condition) {
      Map<String, String> entries = new LinkedHashMap<>();
      condition
          .paradigm()
          .ifPresent(own -> entries.put(Axis.PARADIGM, TomlText.string(ModelLookup.nameOf(own))));
      condition.values().forEach((id, value) -> entries.put(id, TomlText.number(value)));
      return entries;
    }

    @Override
    protected boolean isSection() {
      return true;
    }

    @Override
    public Condition withParadigms(Condition condition, UnaryOperator<Paradigm> replacement) {
      return condition.paradigm().map(replacement).map(condition::with).orElse(condition);
    }

    @Override
    public List<Setup> setups(Condition condition, GivenSetup own) {
      return condition.paradigm().map(own::under).stream().toList();
    }
  }

  private static final class Rates implements ValueType<List<Double>> {
    private static final int MOST = 30;

    @Override
    public String placeholder() {
      return "LIST";
    }

    @Override
    public String separator() {
      return ",";
    }

    @Override
    public Control control() {
      return Control.NUMBERS;
    }

    @Override
    public String limits() {
      return "up to " + MOST + ", from 0.1 to 1000";
    }

    @Override
    public String unit() {
      return "dB/s";
    }

    @Override
    public List<Double> read(String text, Context context) {
      List<Double> rates =
          text.isEmpty()
              ? List.of()
              : Stream.of(text.split(",", -1))
                  .map(
                      each ->
                          ValueTypes.within(
                              new Range(0.1, 1000), Quantities.number(each, unit()), unit()))
                  .toList();
      if (rates.isEmpty() || rates.size() > MOST || Set.copyOf(rates).size() < rates.size()) {
        throw new BadInputException(
            "",
            "A plan needs from 1 to " + MOST + " different rates.",
            "List each once, in dB/s, as in 2.1, 4.2, 6.3.");
      }
      return rates;
    }

    @Override
    public String text(List<Double> rates) {
      return rates.stream().map(Numbers::forFile).collect(Collectors.joining(","));
    }

    @Override
    public String toml(List<Double> rates) {
      return TomlText.list(rates.stream().map(TomlText::number));
    }
  }
}
