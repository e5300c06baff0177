/** What every part of the window uses: commands, background work, messages, icons. */
@NonNullByDefault
package org.rivalry.workbench.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
