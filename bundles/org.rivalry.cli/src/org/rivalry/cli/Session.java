package org.rivalry.cli;

import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import org.rivalry.charts.report.Report;
import org.rivalry.engine.Catalogue;
import org.rivalry.experiment.task.Format;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.Request;
import org.rivalry.extensions.Installed;

/** What every command works with. */
record Session(Installed installed, Terminal terminal) {
  Catalogue catalogue() {
    return installed.catalogue();
  }

  /** Standard output. */
  Writer out() {
    return terminal.out();
  }

  /** For a command that prints no report. */
  Output output(Optional<Format> format) {
    return new Output(out(), format, terminal.outIsTerminal(), false, false, terminal, terminal);
  }

  Output output(Request request, boolean isSaved) {
    return new Output(
        out(),
        request.get(Output.FORMAT),
        terminal.outIsTerminal(),
        request.get(Output.DETAILS),
        isSaved,
        terminal,
        terminal);
  }

  /** Tells where a results folder's page is. */
  void announce(Path folder) {
    terminal.note("Wrote " + folder.resolve(Report.PAGE));
  }
}
