package org.rivalry.importers.internal.shapes;

import java.util.List;
import java.util.Optional;

/** The content supports several readings of a table, or none. Its message says what is in doubt. */
final class UnsettledException extends RuntimeException {
  private final transient List<Candidate> candidates;
  private final String otherwise;

  /**
   * @param otherwise what to do if none of the candidates is meant
   */
  UnsettledException(String doubt, List<Candidate> candidates, String otherwise) {
    super(doubt);
    this.candidates = List.copyOf(candidates);
    this.otherwise = otherwise;
  }

  /** The one candidate that is supported, if there is just one. */
  static Optional<Candidate> settled(List<Candidate> candidates) {
    List<Candidate> supported = candidates.stream().filter(Candidate::supported).toList();
    return supported.size() == 1 ? Optional.of(supported.get(0)) : Optional.empty();
  }

  List<Candidate> candidates() {
    return candidates;
  }

  String otherwise() {
    return otherwise;
  }
}
