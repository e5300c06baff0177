package org.rivalry.experiment.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Change;
import org.rivalry.experiment.Condition;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Plan;
import org.rivalry.experiment.PlanChanges;
import org.rivalry.experiment.PlanSetting;

/** {@code [plan]}: a study that compares two conditions. */
final class PlanSection implements Section {
  @Override
  public String name() {
    return PlanChanges.SECTION;
  }

  @Override
  public List<String> keys() {
    return Stream.concat(
            Stream.of("control", "treatment", "design", "rates"),
            Stream.of(PlanSetting.values()).map(PlanSetting::key))
        .toList();
  }

  @Override
  public Experiment read(Node section, Experiment experiment, Catalogue catalogue) {
    section.allowOnly(keys());
    Plan plan =
        section
            .read(
                "rates",
                node -> Plan.STANDARD.withRates(node.items().stream().map(Node::typed).toList()))
            .orElse(Plan.STANDARD);
    plan =
        plan.with(
            section.read("design", node -> Plan.Design.read(node.text())).orElse(plan.design()));
    for (PlanSetting setting : PlanSetting.values()) {
      plan =
          plan.with(
              setting,
              section
                  .read(setting.key(), node -> setting.read(node.typed()))
                  .orElse(setting.defaultValue()));
    }
    for (Plan.Side side : Plan.Side.values()) {
      plan =
          plan.with(
              side,
              section
                  .read(side.id(), node -> condition(node, experiment, catalogue))
                  .orElse(Condition.UNCHANGED));
    }
    if (plan.control().paradigm().isEmpty() || plan.treatment().paradigm().isEmpty()) {
      section.attempt(node -> Condition.UNCHANGED.setupIn(experiment));
    }
    return experiment.withPlan(plan);
  }

  private static Condition condition(Node table, Experiment experiment, Catalogue catalogue) {
    table.allowOnly(
        Stream.concat(
                Stream.of(Axis.PARADIGM),
                experiment.setup().model().parameters().stream().map(Parameter::id))
            .toList());
    Optional<Setup> own =
        table.read(
            Axis.PARADIGM,
            node -> Condition.UNCHANGED.with(catalogue.paradigm(node.text())).setupIn(experiment));
    Setup setup = own.orElse(experiment.setup());
    Condition condition = new Condition(own.map(Setup::paradigm), Map.of());
    for (Parameter parameter : setup.model().parameters()) {
      Optional<Double> value =
          table.read(
              parameter.id(),
              node -> {
                Condition.requireFree(setup, parameter.id());
                return node.valueOf(parameter);
              });
      if (value.isPresent()) {
        condition = condition.with(parameter.id(), value.get());
      }
    }
    return condition;
  }

  @Override
  public String write(Experiment experiment) {
    if (experiment.plan().isEmpty()) {
      return "";
    }
    Plan plan = experiment.plan().get();
    StringBuilder text = new StringBuilder("[plan]\n");
    text.append(line(PlanChanges.design(plan.design())))
        .append(line(PlanChanges.rates(plan.rates())));
    plan.numbers()
        .forEach((setting, value) -> text.append(line(PlanChanges.setting(setting, value))));
    for (Plan.Side side : Plan.Side.values()) {
      Condition condition = plan.condition(side);
      text.append("\n[plan." + side.id() + "]\n");
      condition.paradigm().ifPresent(each -> text.append(line(PlanChanges.paradigm(side, each))));
      Map<String, Double> values = new LinkedHashMap<>(condition.values());
      // What the experiment's own paradigm overrides is not written under [parameters].
      Setup setup = condition.paradigm().map(experiment::withParadigm).orElse(experiment).setup();
      for (Parameter each : setup.freeParameters()) {
        if (experiment.setup().constraintOn(each.id()).isPresent()
            && !each.id().equals(setup.model().roles().rate())) {
          values.putIfAbsent(each.id(), setup.get(each.id()));
        }
      }
      values.forEach((id, value) -> text.append(line(PlanChanges.parameter(side, id, value))));
    }
    return text.toString();
  }

  private static String line(Change change) {
    return TomlText.line(change.key().get(change.key().size() - 1), change.toml());
  }
}
