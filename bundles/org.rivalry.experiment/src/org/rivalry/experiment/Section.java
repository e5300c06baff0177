package org.rivalry.experiment;

import java.util.List;
import org.rivalry.common.BadInputException;
import org.rivalry.common.toml.Problem;

/**
 * A section of the file. If its one key has the section's own name, that key's table is the
 * section.
 *
 * @param implicit whether every experiment has it, with its defaults
 */
public record Section(String name, List<Key<?>> keys, boolean implicit, Review review) {
  /** Looks at what no key can judge alone, after the file is read and again after any options. */
  @FunctionalInterface
  public interface Review {
    /** Returns the experiment, with any value that follows from others. */
    Experiment of(Experiment experiment, Findings findings);
  }

  /** Takes what a review finds, at a key's path or one of its entries. */
  @FunctionalInterface
  public interface Findings {
    void add(Problem.Severity severity, String path, CharSequence cause, CharSequence remedy);

    default void warn(String path, CharSequence cause, CharSequence remedy) {
      add(Problem.Severity.WARNING, path, cause, remedy);
    }

    /** Tells of a value that the paradigm overrides, and that another paradigm would use. */
    default void setAside(String path, String cause) {
      add(Problem.Severity.NOTE, path, cause, "It is kept for other paradigms.");
    }

    /** Adds the error that a check throws, if any, and says whether it passed. */
    default boolean check(String path, Runnable check) {
      try {
        check.run();
        return true;
      } catch (BadInputException e) {
        add(Problem.Severity.ERROR, path, e.problemText(), e.remedyText());
        return false;
      }
    }
  }

  /** Of keys that need no review. */
  public static Section of(List<Key<?>> keys) {
    return new Section(keys.get(0).section(), keys, false, (experiment, findings) -> experiment);
  }

  public Section reviewedBy(Review other) {
    return new Section(name, keys, implicit, other);
  }

  public Section asImplicit() {
    return new Section(name, keys, true, review);
  }

  boolean isIn(Experiment experiment) {
    return implicit || experiment.has(name);
  }

  boolean isOneTable() {
    return keys.get(0).path().equals(name);
  }
}
