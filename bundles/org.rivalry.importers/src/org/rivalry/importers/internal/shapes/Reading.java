package org.rivalry.importers.internal.shapes;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.text.KeyRef;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Facts;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.periods.Shape;

/**
 * One way to read a table, or one step of it, with what the table says for and against it.
 *
 * @param meaning what the rows would be, in a sentence; empty if its shape says it all
 * @param flags the options that choose it
 * @param responses the ways of responding that it is right for
 */
record Reading(
    String meaning, List<KeyRef> flags, List<Evidence> evidence, Set<Facts.Response> responses) {
  /** A step that leaves everything as the options have it. */
  static final Reading AS_GIVEN = of("");

  /** How much a finding weighs, the most favourable first. */
  enum Weight {
    FOR,
    /** The content cannot settle it, but the lab's facts may. */
    OPEN,
    /** The reading is offered in a question, and never taken unasked. */
    AGAINST
  }

  /**
   * @param finding a clause, as in "the response times rise through a trial"
   */
  record Evidence(Weight weight, String finding) {}

  static Reading of(String meaning, KeyRef... flags) {
    return new Reading(meaning, List.of(flags), List.of(), EnumSet.allOf(Facts.Response.class));
  }

  static Reading of(Shape shape, String meaning) {
    return of(meaning, Flags.of(Setting.SHAPE, shape.id()));
  }

  Reading with(List<KeyRef> more) {
    return then(new Reading("", more, List.of(), responses));
  }

  Reading with(KeyRef... more) {
    return with(List.of(more));
  }

  Reading onlyFor(Facts.Response first, Facts.Response... others) {
    return new Reading(meaning, flags, evidence, EnumSet.of(first, others));
  }

  Reading supportedIf(boolean found, String finding) {
    return found ? weighing(Weight.FOR, finding) : this;
  }

  Reading openIf(boolean found, String finding) {
    return found ? weighing(Weight.OPEN, finding) : this;
  }

  Reading refutedIf(boolean found, String finding) {
    return found ? weighing(Weight.AGAINST, finding) : this;
  }

  Reading weighing(Weight weight, String finding) {
    return then(new Reading("", List.of(), List.of(new Evidence(weight, finding)), responses));
  }

  /** This step, and then the next. */
  Reading then(Reading next) {
    return new Reading(
        (meaning + " " + next.meaning).strip(),
        Stream.concat(flags.stream(), next.flags.stream()).distinct().toList(),
        Stream.concat(evidence.stream(), next.evidence.stream()).toList(),
        responses.stream().filter(next.responses::contains).collect(Collectors.toSet()));
  }

  /** The weight of the worst finding. */
  Weight doubt() {
    return evidence.stream()
        .map(Evidence::weight)
        .max(Comparator.naturalOrder())
        .orElse(Weight.FOR);
  }

  boolean isUndoubted() {
    return doubt() == Weight.FOR;
  }

  List<String> findings(Weight weight) {
    return evidence.stream()
        .filter(each -> each.weight() == weight)
        .map(Evidence::finding)
        .distinct()
        .toList();
  }

  /** Empty if a later step chooses it. */
  Optional<Shape> shape(DataOptions given) {
    return Shape.given(Flags.applied(given, flags));
  }
}
