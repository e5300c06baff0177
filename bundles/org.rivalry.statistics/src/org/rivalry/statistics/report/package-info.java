/** The figures and the report of a data set's statistics. */
@NonNullByDefault
package org.rivalry.statistics.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
