package org.rivalry.experiment.task;

/** The forms of standard output. */
public enum Format {
  /** For people: rounded, with dB and seconds beside the model's units. */
  TABLE,
  CSV,
  JSON
}
