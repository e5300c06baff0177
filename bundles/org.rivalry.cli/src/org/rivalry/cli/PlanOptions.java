package org.rivalry.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.engine.Catalogue;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Condition;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Plan;
import org.rivalry.experiment.PlanSetting;
import org.rivalry.experiment.Quantities;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that mirror {@code [plan]}. Each wins over the file. */
final class PlanOptions {
  @Option(
      names = "--treatment",
      paramLabel = "NAME=VALUE",
      description = "What differs in the treatment, as in a=3.5 or paradigm=tbr. Repeatable.")
  private List<String> treatment = new ArrayList<>();

  @Option(
      names = "--control",
      paramLabel = "NAME=VALUE",
      description = "The same for the control, which otherwise has the experiment's values.")
  private List<String> control = new ArrayList<>();

  @Option(
      names = "--design",
      paramLabel = "NAME",
      description = "within (the default): everyone runs both conditions; or between: two groups.")
  private @Nullable String design;

  @Option(
      names = "--rates",
      paramLabel = "LIST",
      description = "The contrast rates, in dB/s. The default is 2.1,4.2,6.3.")
  private @Nullable String rates;

  @Option(
      names = "--pause",
      paramLabel = "TIME",
      description = "The rest with each trial. The default is 10s.")
  private @Nullable String pause;

  @Option(
      names = "--spread",
      paramLabel = "SHARE",
      description =
          "The SD of depth between participants, as a share of its mean. The default is 0.4, as published.")
  private @Nullable String spread;

  @Option(
      names = "--effect-spread",
      paramLabel = "DB",
      description =
          "The SD of a participant's own effect, day-to-day change included. The default, 2 dB, is a guess.")
  private @Nullable String effectSpread;

  @Option(
      names = "--alpha",
      paramLabel = "LEVEL",
      description = "The significance level of the two-sided test. The default is 0.05.")
  private @Nullable String alpha;

  @Option(
      names = "--power",
      paramLabel = "SHARE",
      description = "The power that is wanted. The default is 0.8.")
  private @Nullable String power;

  @Option(
      names = "--participants",
      paramLabel = "N",
      description = "Also gives the power with N in each condition. The default is 20.")
  private @Nullable String participants;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  boolean nameACondition() {
    return !control.isEmpty() || !treatment.isEmpty();
  }

  Plan applyTo(Plan filed, Experiment experiment, Catalogue catalogue) {
    Plan plan =
        OptionValue.read("--rates", rates, text -> filed.withRates(List.of(text.split(",", -1))))
            .orElse(filed);
    plan = plan.with(OptionValue.read("--design", design, Plan.Design::read).orElse(plan.design()));
    for (PlanSetting setting : PlanSetting.values()) {
      String option = "--" + setting.key().replace('_', '-');
      plan =
          plan.with(
              setting,
              OptionValue.read(option, typed(option), setting::read).orElse(plan.get(setting)));
    }
    for (Plan.Side side : Plan.Side.values()) {
      for (String setting : side == Plan.Side.CONTROL ? control : treatment) {
        Condition before = plan.condition(side);
        Condition after =
            new OptionValue("--" + side.id(), setting)
                .readPair(
                    "a=3.5",
                    (name, value) ->
                        name.equals(Axis.PARADIGM)
                            ? before.with(catalogue.paradigm(value))
                            : before.with(
                                name, Quantities.value(experiment.setup().parameter(name), value)));
        plan = plan.with(side, after);
      }
    }
    return plan;
  }

  /** By name, since the trials and the reports are options that other commands have too. */
  @Nullable
  String typed(String option) {
    return Objects.requireNonNull(command).findOption(option).<@Nullable String>getValue();
  }
}
