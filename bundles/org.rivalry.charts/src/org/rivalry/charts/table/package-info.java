/** Tables and numbers as people read them, in every form of a report. */
@NonNullByDefault
package org.rivalry.charts.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
