/** Work that yields tables. The command line and the window both call it. */
@NonNullByDefault
package org.rivalry.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
