package org.rivalry.analytic;

import org.rivalry.engine.Setup;

/** An ability that a model may add: to predict its settled cycle with no simulation. */
public interface ClosedForm {
  /** Returns {@link Prediction#notApplicable} where one of its assumptions fails. */
  Prediction predict(Setup setup, Delay delay);
}
