/** The figure and report of Levelt's propositions. */
@NonNullByDefault
package org.rivalry.charts.levelt;

import org.eclipse.jdt.annotation.NonNullByDefault;
