package org.rivalry.cli;

import java.io.Writer;
import java.nio.file.Path;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Progress;
import org.rivalry.engine.Catalogue;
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

  Progress progress() {
    return terminal;
  }

  /** Tells where a results folder's page is. */
  void announce(Path folder) {
    terminal.note("Wrote " + folder.resolve(Report.PAGE));
  }
}
