/** The chart of how much each parameter matters. */
@NonNullByDefault
package org.rivalry.charts.sensitivity;

import org.eclipse.jdt.annotation.NonNullByDefault;
