package org.rivalry.experiment.internal;

import java.util.List;
import org.rivalry.engine.Catalogue;
import org.rivalry.experiment.Change;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Quantities;

/** {@code [theory]}: how the closed-form theory gets its delay. */
final class TheorySection implements Section {
  @Override
  public String name() {
    return "theory";
  }

  @Override
  public List<String> keys() {
    return List.of("delay");
  }

  @Override
  public Experiment read(Node section, Experiment experiment, Catalogue catalogue) {
    section.allowOnly(keys());
    return section
        .read("delay", node -> experiment.withDelay(Quantities.delay(node.typed())))
        .orElse(experiment);
  }

  @Override
  public String write(Experiment experiment) {
    return "[theory]\n" + TomlText.line("delay", Change.delay(experiment.delay()).toml());
  }
}
