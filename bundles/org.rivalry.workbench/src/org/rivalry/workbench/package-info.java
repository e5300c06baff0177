/** The application: projects, editors and wizards. */
@NonNullByDefault
package org.rivalry.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
