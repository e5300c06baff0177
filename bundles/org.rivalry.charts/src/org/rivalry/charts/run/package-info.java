/** Runs an experiment into a results folder, with the sections on its model and its sweep. */
@NonNullByDefault
package org.rivalry.charts.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
