/** A report of paragraphs, figures and tables, and the folder that it is written to. */
@NonNullByDefault
package org.rivalry.charts.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
