/** An experiment's text while it is edited, and what shows it. */
@NonNullByDefault
package org.rivalry.workbench.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
