/** Keeps the unsaved text of editors on the disk, and offers it after a kill or a power cut. */
@NonNullByDefault
package org.rivalry.workbench.recovery;

import org.eclipse.jdt.annotation.NonNullByDefault;
