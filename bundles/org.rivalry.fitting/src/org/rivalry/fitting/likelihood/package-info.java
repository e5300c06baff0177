/**
 * Fits a noisy model to reports by a synthetic likelihood (Wood 2010, Nature 466, 1102-1104). Each
 * participant's trials are summarised in cells; the same design is simulated over a cloud of
 * values; and the summaries are taken as normal, with a mean and covariance that are regressed on
 * those values. No digit depends on the number of threads.
 */
@NonNullByDefault
package org.rivalry.fitting.likelihood;

import org.eclipse.jdt.annotation.NonNullByDefault;
