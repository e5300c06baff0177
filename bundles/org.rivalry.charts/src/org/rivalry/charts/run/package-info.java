/** Runs an experiment into a results folder, with the figures of its sweep and fit. */
@NonNullByDefault
package org.rivalry.charts.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
