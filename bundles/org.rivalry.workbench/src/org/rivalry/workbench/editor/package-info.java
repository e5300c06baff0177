/** The experiment editor. Its text is the one source of truth; every page shows it and edits it. */
@NonNullByDefault
package org.rivalry.workbench.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
