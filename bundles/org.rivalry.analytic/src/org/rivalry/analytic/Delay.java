package org.rivalry.analytic;

import org.rivalry.common.Numbers;

/** How the theory gets the lag of the target's rate behind its falling drive. */
public sealed interface Delay {
  Delay CLOSED_FORM = new ClosedForm();
  Delay FITTED = new Fitted();

  /** As it is written in a file or a command. */
  String text();

  /** (g_S tau_H - tau_E) / k_S, which needs no simulation. */
  record ClosedForm() implements Delay {
    @Override
    public String text() {
      return "closed-form";
    }
  }

  /** Fitted to simulations at the paper's 30 rates, as the paper does. */
  record Fitted() implements Delay {
    @Override
    public String text() {
      return "fitted";
    }
  }

  /** Chosen by the user. */
  record Given(double ms) implements Delay {
    @Override
    public String text() {
      return Numbers.forFile(ms) + "ms";
    }
  }
}
