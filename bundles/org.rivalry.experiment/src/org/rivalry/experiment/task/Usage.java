package org.rivalry.experiment.task;

/**
 * How a task is called.
 *
 * @param id the name of its command
 * @param title of its page, and of results whose experiment has none
 * @param help a line for the list of commands, any further lines, and examples that start with
 *     {@code rivalry}
 */
public record Usage(String id, String title, Input input, String help) {

  /** What its command takes besides options. */
  public enum Input {
    /** An experiment file, if any; and the options that change one. */
    EXPERIMENT,
    /** Files of reports, and the options that say how to read them. */
    DATA,
    /** Either or both of those. */
    EXPERIMENT_OR_DATA,
    /** Files of the task's own, which hold their experiment. */
    FILES,
    NOTHING;

    public boolean hasExperiment() {
      return this == EXPERIMENT || this == EXPERIMENT_OR_DATA;
    }

    public boolean hasData() {
      return this == DATA || this == EXPERIMENT_OR_DATA;
    }
  }
}
