/** The model's distributions of durations, laid over those of the data. */
@NonNullByDefault
package org.rivalry.charts.trials;

import org.eclipse.jdt.annotation.NonNullByDefault;
