package org.rivalry.experiment.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;

/** {@code [parameters]}: the model's values. */
final class ParametersSection implements Section {
  @Override
  public String name() {
    return "parameters";
  }

  @Override
  public Experiment read(Node section, Experiment experiment, Catalogue catalogue) {
    List<String> ids = experiment.setup().model().parameters().stream().map(Parameter::id).toList();
    section.allowOnly(ids);
    Experiment result = experiment;
    for (String id : ids) {
      Optional<Double> value =
          section.read(id, node -> node.valueOf(experiment.setup().parameter(id)));
      if (value.isPresent()) {
        result = result.withParameter(id, value.get());
      }
    }
    return result;
  }

  @Override
  public String write(Experiment experiment) {
    List<Setup> setups = new ArrayList<>(experiment.setupsOn(experiment.sweep()));
    setups.add(experiment.setup());
    StringBuilder text = new StringBuilder("[parameters]\n");
    for (Parameter parameter : experiment.setup().model().parameters()) {
      String id = parameter.id();
      Optional<Setup> free =
          setups.stream().filter(each -> each.constraintOn(id).isEmpty()).findFirst();
      text.append(
          free.isPresent()
              ? TomlText.line(id, TomlText.number(free.get().get(id)))
              : "# "
                  + experiment.setup().constraintOn(id).orElseThrow().equation()
                  + ", by the paradigm\n");
    }
    return text.toString();
  }
}
