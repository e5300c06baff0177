package org.rivalry.equations;

import org.rivalry.engine.Model;
import org.rivalry.engine.Setup;
import org.rivalry.engine.StandardParadigm;

/** Small models for tests. */
public final class Models {
  private Models() {}

  /** A file whose equations start on line 4. */
  public static String text(String equations, String rest) {
    return "format = 1\nid = \"test\"\nequations = \"\"\"\n" + equations + "\n\"\"\"\n" + rest;
  }

  public static TextModel of(String text) {
    return ModelFormat.read(text).orThrow("test.model");
  }

  /** Under plain rivalry, with settings such as {@code m=1;s0=1}. */
  public static Setup rivalry(Model model, String settings) {
    Setup setup = Setup.of(model, StandardParadigm.RIVALRY);
    for (String setting : settings.isEmpty() ? new String[0] : settings.split(";")) {
      setup = setup.with(setting.split("=")[0], Double.parseDouble(setting.split("=")[1]));
    }
    return setup;
  }

  public static double[] slopesAtStart(Model model) {
    Setup setup = rivalry(model, "");
    double[] state = new double[model.variables().size()];
    double[] slopes = new double[state.length];
    setup.dynamics().start(state);
    setup.dynamics().derivatives(state, setup.fullContrast(), slopes);
    return slopes;
  }
}
