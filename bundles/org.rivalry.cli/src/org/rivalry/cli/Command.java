package org.rivalry.cli;

import java.io.IOException;

/** One of the commands. picocli fills in its options before it runs. */
interface Command {
  /** Returns the exit status, or throws what {@link ExitReport} turns into one. */
  int run(Session session) throws IOException;
}
