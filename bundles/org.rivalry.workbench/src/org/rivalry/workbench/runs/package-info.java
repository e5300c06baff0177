/** Runs in the background, and the editor that shows their results. */
@NonNullByDefault
package org.rivalry.workbench.runs;

import org.eclipse.jdt.annotation.NonNullByDefault;
