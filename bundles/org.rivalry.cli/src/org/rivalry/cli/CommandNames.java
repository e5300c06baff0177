package org.rivalry.cli;

import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.extensions.Tasks;

/** Tells the launcher, which has not started Equinox yet, whether a word names a command. */
public final class CommandNames implements Predicate<String> {
  @Override
  @NonNullByDefault({})
  public boolean test(String word) {
    return word.equals("help") || Commands.all(Tasks.ALL).containsKey(word);
  }
}
