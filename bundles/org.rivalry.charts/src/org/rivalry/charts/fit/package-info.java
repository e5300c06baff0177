/** The figures and the report of a fit. */
@NonNullByDefault
package org.rivalry.charts.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
