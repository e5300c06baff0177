/** The figures and the page of an analysis of reports. */
@NonNullByDefault
package org.rivalry.charts.reports;

import org.eclipse.jdt.annotation.NonNullByDefault;
