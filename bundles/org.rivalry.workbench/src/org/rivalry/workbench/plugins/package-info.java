/** Installs, lists and removes plug-ins from the Help menu. */
@NonNullByDefault
package org.rivalry.workbench.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
