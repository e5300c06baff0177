package org.rivalry.data.statistics;

/** A distribution with two parameters, fitted to durations by maximum likelihood. */
public sealed interface DurationFit permits GammaFit, LognormalFit {
  /** The negative log-likelihood. */
  double nll();

  double density(double duration);

  /** Akaike's information criterion: lower is better. */
  default double aic() {
    return 2 * 2 + 2 * nll();
  }
}
