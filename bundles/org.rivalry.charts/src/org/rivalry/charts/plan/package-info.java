/** The figures and the report of a planned study. */
@NonNullByDefault
package org.rivalry.charts.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
