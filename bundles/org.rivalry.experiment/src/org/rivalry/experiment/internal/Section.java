package org.rivalry.experiment.internal;

import java.util.List;
import org.rivalry.engine.Catalogue;
import org.rivalry.experiment.Experiment;

/** One top-level key of the file. To add one, implement this and list it in {@link Sections}. */
interface Section {
  String name();

  /** The keys that it may hold, if they are fixed: lets a misplaced key be pointed home. */
  default List<String> keys() {
    return List.of();
  }

  /**
   * Adds what the section says to what the earlier ones said. Reads each key with {@link Node#read}
   * or {@link Node#attempt}, so that all faults are reported and not just the first.
   */
  Experiment read(Node section, Experiment experiment, Catalogue catalogue);

  /** The section with its header and every value spelt out; empty if it has nothing to say. */
  String write(Experiment experiment);
}
