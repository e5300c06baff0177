package org.rivalry.data;

/** Whether a period counts, and if not, the first rule that removes it. */
public enum Verdict {
  KEPT("kept"),
  /** The trial's start or end cut it short. */
  CUT("cut"),
  /** Its trial has a period so long that the contrast reached a limit. */
  RANGE("contrast_range"),
  /** It is among the first of its state in its trial. */
  FIRST("first_periods"),
  /** It is too short. */
  SHORT("too_short"),
  /** It lies too far from its participant's other periods. */
  OUTLIER("outlier"),
  /** Its participant reported too much mixed time. */
  MIXED_TIME("mixed_time"),
  /** Its participant has too many time-outs. */
  TIMEOUTS("timeouts"),
  /** Its trial was answered wrongly. */
  WRONG_ANSWER("wrong_answer"),
  /** Its participant gave too many wrong answers. */
  ACCURACY("accuracy");

  private final String key;

  Verdict(String key) {
    this.key = key;
  }

  /** The rule's name in files. */
  public String key() {
    return key;
  }

  /** Why a period is excluded, for a file: empty if it is not. */
  public String id() {
    return this == KEPT ? "" : key;
  }
}
