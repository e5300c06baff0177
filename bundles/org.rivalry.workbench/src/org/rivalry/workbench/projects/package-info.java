/** Projects as plain folders, and the Project Explorer's commands. */
@NonNullByDefault
package org.rivalry.workbench.projects;

import org.eclipse.jdt.annotation.NonNullByDefault;
