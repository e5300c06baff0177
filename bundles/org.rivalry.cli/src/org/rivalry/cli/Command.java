package org.rivalry.cli;

import java.io.IOException;
import java.util.List;
import org.rivalry.experiment.Key;

/** One of the commands. */
interface Command {
  /**
   * A line for the list of commands, any further lines, and examples that start with {@code
   * rivalry}.
   */
  String help();

  /** What it takes besides options, in their order. */
  List<Operand> operands();

  /** Keys that have the same option all get its value, and the first gives its help. */
  List<Key<?>> options();

  /** Throws what {@link ExitReport} turns into an exit status. */
  void run(Arguments arguments, Session session) throws IOException;

  /**
   * @param arity how many there may be, as in {@code 0..1}
   */
  record Operand(String label, String arity, String help) {
    static final Operand FILE =
        new Operand("FILE", "0..1", "An experiment file. Without one, the paper's values hold.");
  }
}
