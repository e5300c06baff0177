package org.rivalry.importers.internal.periods;

import org.rivalry.importers.internal.codes.StateCodes;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;

/** A table in which each row's trial and meaning are known. */
public record CodedRows(Rows rows, TrialKeys keys, StateCodes codes, EventTrace trace) {
  public CodedRows(Rows rows, TrialKeys keys, StateCodes codes) {
    this(rows, keys, codes, new EventTrace());
  }

  public CodedRows with(StateCodes other) {
    return new CodedRows(rows, keys, other, trace);
  }
}
