package org.rivalry.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.io.FileFault;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.common.text.Spelling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stopped a command into one message and an exit status. */
final class ExitReport {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private ExitReport() {}

  static int tell(Throwable failure, Terminal terminal, boolean debug) {
    Optional<Terminal.OutputException> output = outputFault(failure);
    if (output.filter(Terminal.OutputException::isClosedPipe).isPresent()) {
      return DONE;
    }
    if (debug) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      terminal.note(trace.toString().replace("\r", "").stripTrailing());
    }
    Throwable cause =
        failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
    terminal.fault(
        output
            .map(e -> "Standard output: " + FileFault.of(e).advice())
            .orElseGet(() -> message(cause)));
    boolean usersFault =
        cause instanceof BadInputException
            || cause instanceof ParameterException
            || cause instanceof NoSuchFileException;
    return usersFault ? BAD_INPUT : FAILED;
  }

  private static Optional<Terminal.OutputException> outputFault(@Nullable Throwable failure) {
    if (failure == null) {
      return Optional.empty();
    }
    return failure instanceof Terminal.OutputException output
        ? Optional.of(output)
        : outputFault(failure.getCause());
  }

  private static String message(Throwable failure) {
    if (failure instanceof BadInputException
        || failure instanceof PluginException
        || failure instanceof CancellationException) {
      // A cancel that comes out of a parallel stream has lost its message.
      return failure.getMessage() == null ? "Cancelled." : String.valueOf(failure.getMessage());
    }
    if (failure instanceof ParameterException usage) {
      return usage(usage);
    }
    if (failure instanceof IOException file) {
      return FileFault.of(file).message();
    }
    if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory. Give it more, as with RIVALRY_JAVA_OPTIONS=-Xmx4g.";
    }
    return "Something failed that should not have: " + failure + ". Add --debug to see where.";
  }

  private static String usage(ParameterException failure) {
    CommandSpec command = failure.getCommandLine().getCommandSpec();
    String seeHelp = "See '" + command.qualifiedName() + " --help'.";
    if (failure instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (!word.startsWith("-")) {
        return "'" + word + "' is one argument too many. " + seeHelp;
      }
      String option = word.split("=", 2)[0];
      return "'"
          + command.qualifiedName()
          + "' has no option "
          + option
          + ". "
          + Spelling.nearest(option, command.optionsMap().keySet())
              .map(near -> "Did you mean " + near + "?")
              .orElse(seeHelp);
    }
    return failure.getMessage() + ". " + seeHelp;
  }
}
