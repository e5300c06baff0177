/** Figures, their files and the HTML report. */
@NonNullByDefault
package org.rivalry.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
