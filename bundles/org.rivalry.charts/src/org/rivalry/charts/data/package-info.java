/** The figures and the page of an analysis of reports. */
@NonNullByDefault
package org.rivalry.charts.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
