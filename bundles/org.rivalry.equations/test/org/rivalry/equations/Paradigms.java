package org.rivalry.equations;

import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;

/** Small paradigms for tests. */
final class Paradigms {
  static final Catalogue CATALOGUE = PublishedModel.addTo(Catalogue.builtIn());

  private Paradigms() {}

  /** A file whose body starts on line 3. A bar in it starts a phase, and a semicolon a line. */
  static String text(String body) {
    return "format = 1\nid = \"test\"\n"
        + body.replace("|", "\n[[phase]]\n").replace(";", "\n").replace('\'', '"').stripLeading()
        + "\n";
  }

  /** From an id, or from a body as {@link #text} takes it. */
  static Paradigm of(String given) {
    return given.contains("|")
        ? ParadigmFormat.read(text(given)).orThrow("test.paradigm").at("test.paradigm")
        : CATALOGUE.paradigm(given);
  }

  /** With settings such as {@code m=1 s0=1}. */
  static Setup setup(String model, String paradigm, String settings) {
    return with(Setup.of(CATALOGUE.model(model), of(paradigm)), settings);
  }

  static Setup with(Setup given, String settings) {
    Setup setup = given;
    for (String setting : settings.isEmpty() ? new String[0] : settings.split(" ")) {
      setup = setup.with(setting.split("=")[0], Double.parseDouble(setting.split("=")[1]));
    }
    return setup;
  }

  static double[] timesOf(Trial trial) {
    return trial.switches().stream().mapToDouble(Switch::timeMs).toArray();
  }
}
