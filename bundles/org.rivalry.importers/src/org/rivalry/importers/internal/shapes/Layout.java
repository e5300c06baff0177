package org.rivalry.importers.internal.shapes;

import java.util.List;

/**
 * A kind of table that labs write. To add one, implement this and list it in {@link Arbiter}.
 *
 * @param <T> what is known of the table at its step
 */
@FunctionalInterface
interface Layout<T> {
  /** The readings that a table of this kind may have; none if it cannot be of this kind. */
  List<Reading> propose(T table);
}
