/** A noisy model's durations over those of a data set. */
@NonNullByDefault
package org.rivalry.fitting.overlay;

import org.eclipse.jdt.annotation.NonNullByDefault;
