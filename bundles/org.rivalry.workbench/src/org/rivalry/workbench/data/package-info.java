/**
 * A lab's files in the window: the import wizard, dropping files on a project, and the Data view.
 */
@NonNullByDefault
package org.rivalry.workbench.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
