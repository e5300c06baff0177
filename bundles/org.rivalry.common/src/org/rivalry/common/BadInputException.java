package org.rivalry.common;

/** A fault in what the user gave, with where it is, what is wrong and what to do about it. */
public final class BadInputException extends RuntimeException {
  private final String place;
  private final String problem;
  private final String remedy;

  /**
   * @param place a file with its line or cell, an option or a parameter; empty if the caller knows
   *     it better and will add it with {@link #at}
   * @param problem a sentence that says what is wrong
   * @param remedy a sentence that says what to do
   */
  public BadInputException(String place, String problem, String remedy) {
    super((place.isEmpty() ? "" : place + ": ") + problem + " " + remedy);
    this.place = place;
    this.problem = problem;
    this.remedy = remedy;
  }

  public String place() {
    return place;
  }

  public String problem() {
    return problem;
  }

  public String remedy() {
    return remedy;
  }

  /** The same fault, at the given place. */
  public BadInputException at(String newPlace) {
    BadInputException moved = new BadInputException(newPlace, problem, remedy);
    moved.initCause(this);
    return moved;
  }
}
