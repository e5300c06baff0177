package org.rivalry.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Times XPPAUT on the baseline's trial, where it is installed. */
final class OtherTools {
  private static final String TRIAL =
      """
      em'=(-em+max(0.8+0.05*em-3.4*es-1.7*hm,0))/15
      es'=(-es+max(s+0.05*es-3.4*em-3*hs,0))/15
      hm'=(em-hm)/1000
      hs'=(es-hs)/1000
      s'=4.2e-5*(1-2*heav(es-em))
      init s=1.2
      @ meth=euler,dt=0.1,total=200000,nout=1000,maxstor=3000
      done
      """;

  private OtherTools() {}

  static void print(Processes processes, Rows rows) throws IOException, InterruptedException {
    if (Stream.of(System.getenv("PATH").split(":"))
        .noneMatch(folder -> Files.isExecutable(Path.of(folder, "xppaut")))) {
      System.err.println("benchmark: xppaut is not installed, so it is left out.");
      return;
    }
    Files.writeString(processes.scratch().resolve("trial.ode"), TRIAL);
    double ms = processes.medianMs(3, List.of("xppaut", "trial.ode", "-silent"));
    // It exits with 0 even if it could not read the model.
    List<String> states = Files.readAllLines(processes.scratch().resolve("output.dat"));
    if (!states.get(states.size() - 1).startsWith("200000 ")) {
      throw new IOException("XPPAUT did not reach the end of the trial.");
    }
    rows.time("XPPAUT, Euler 200 s trial, whole process", ms);
  }
}
