/** What a plug-in implements to add an analysis that yields tables and figures. */
@NonNullByDefault
package org.rivalry.charts.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
