package org.rivalry.engine;

/** What a model does in the long run. */
public enum Status {
  PERIODIC("periodic", "Dominance and suppression alternate in one repeating cycle."),
  MULTI_PERIOD("multi-period", "The durations form a pattern longer than one cycle."),
  NO_SWITCH("no-switch", "One image stays visible for good."),
  FUSION("fusion", "Neither population wins: both stay equally active."),
  DIVERGED("diverged", "Activity grows without bound."),
  UNSETTLED("unsettled", "The percept keeps switching, but no repeating pattern was found."),
  NOISY("noisy", "Noise makes every period different, so the values are means over the trials."),
  BREAKTHROUGH(
      "breakthrough",
      "A trial ends at its first breakthrough, so there is a time and a threshold but no cycle."),
  TOO_STIFF(
      "too-stiff",
      "The equations need steps too short to follow them for long: look for a tiny time constant or a wrong unit of time."),
  INVALID(
      "invalid",
      "The equations give NaN (not a number) at these values. Simulate one of them to see which equation."),
  AVERAGED(
      "averaged",
      "The inputs change with time and no repeating cycle was found, so any values are means over the trial."),
  PRESENTATIONS(
      "presentations", "A trial gives one percept for each presentation, so there is no cycle.");

  private final String id;
  private final String meaning;

  Status(String id, String meaning) {
    this.id = id;
    this.meaning = meaning;
  }

  /** Its name in files. */
  public String id() {
    return id;
  }

  /** A sentence for people. */
  public String meaning() {
    return meaning;
  }
}
