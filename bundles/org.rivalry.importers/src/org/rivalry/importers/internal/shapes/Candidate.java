package org.rivalry.importers.internal.shapes;

import java.util.List;
import java.util.stream.Stream;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.columns.Flag;
import org.rivalry.importers.internal.periods.Shape;

/**
 * A reading that a table may have.
 *
 * @param meaning what the rows would be, in a sentence
 * @param flags the options that choose it
 * @param supported whether the content speaks for it, and nothing in it against
 */
record Candidate(String meaning, List<Flag> flags, boolean supported) {
  static Candidate of(Shape shape, String meaning, boolean supported, Flag... more) {
    return new Candidate(
        meaning,
        Stream.concat(Stream.of(Flag.of(Setting.SHAPE, shape.id())), Stream.of(more)).toList(),
        supported);
  }

  DataOptions applyTo(DataOptions options) {
    DataOptions changed = options;
    for (Flag flag : flags) {
      changed = flag.change().apply(changed);
    }
    return changed;
  }

  Candidate with(Flag flag) {
    return new Candidate(
        meaning, Stream.concat(flags.stream(), Stream.of(flag)).toList(), supported);
  }

  /** This reading, narrowed by the answer to a further question. */
  Candidate then(Candidate next) {
    return new Candidate(
        meaning + " " + next.meaning,
        Stream.concat(flags.stream(), next.flags.stream()).toList(),
        false);
  }
}
