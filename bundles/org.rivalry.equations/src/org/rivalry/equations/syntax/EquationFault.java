package org.rivalry.equations.syntax;

import org.rivalry.common.toml.Problem;
import org.rivalry.common.toml.Source;

/** A mistake at a place in some equations. */
public final class EquationFault extends RuntimeException {
  private final int offset;
  private final int length;
  private final String problem;
  private final String remedy;

  public EquationFault(int offset, int length, String problem, String remedy) {
    super(problem + " " + remedy, null, false, false);
    this.offset = offset;
    this.length = length;
    this.problem = problem;
    this.remedy = remedy;
  }

  /** At a name that starts at an offset. */
  public EquationFault(int offset, String name, String problem, String remedy) {
    this(offset, name.length(), problem, remedy);
  }

  public String problem() {
    return problem;
  }

  public void reportTo(Source source, Problem.Severity severity) {
    source.report(severity, "equations", offset, length, problem, remedy);
  }
}
