/** The statistics of a data set of reports. */
@NonNullByDefault
package org.rivalry.statistics;

import org.eclipse.jdt.annotation.NonNullByDefault;
