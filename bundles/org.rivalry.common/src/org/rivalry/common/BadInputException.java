package org.rivalry.common;

/** A fault in what the user gave, with where it is, what is wrong and what to do about it. */
public final class BadInputException extends RuntimeException {
  private final CharSequence place;
  private final CharSequence problem;
  private final CharSequence remedy;

  /**
   * @param place a file with its line or cell, an option or a parameter; empty if the caller knows
   *     it better and will add it with {@link #at}
   * @param problem a sentence that says what is wrong
   * @param remedy a sentence that says what to do
   */
  public BadInputException(String place, String problem, String remedy) {
    this((CharSequence) place, problem, remedy);
  }

  /** The same, of texts that may refer to settings. They must not change afterwards. */
  public BadInputException(CharSequence place, CharSequence problem, CharSequence remedy) {
    super((place.isEmpty() ? "" : place + ": ") + problem + " " + remedy);
    this.place = place;
    this.problem = problem;
    this.remedy = remedy;
  }

  public String place() {
    return place.toString();
  }

  public String problem() {
    return problem.toString();
  }

  public String remedy() {
    return remedy.toString();
  }

  /** The place as it was given, so that the window can name its controls in it. */
  public CharSequence placeText() {
    return place;
  }

  /** The problem as it was given. */
  public CharSequence problemText() {
    return problem;
  }

  /** The remedy as it was given. */
  public CharSequence remedyText() {
    return remedy;
  }

  /** The same fault, at the given place. */
  public BadInputException at(String newPlace) {
    return at((CharSequence) newPlace);
  }

  /** The same fault, at a place that may refer to a setting. */
  public BadInputException at(CharSequence newPlace) {
    BadInputException moved = new BadInputException(newPlace, problem, remedy);
    moved.initCause(this);
    return moved;
  }
}
