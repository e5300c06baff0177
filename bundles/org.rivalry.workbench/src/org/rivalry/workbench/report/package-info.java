/** A report on the screen: its words, doubts, tables and figures, one below the other. */
@NonNullByDefault
package org.rivalry.workbench.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
