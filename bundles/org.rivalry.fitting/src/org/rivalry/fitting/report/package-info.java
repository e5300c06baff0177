/** The figures and the report of a fit. */
@NonNullByDefault
package org.rivalry.fitting.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
