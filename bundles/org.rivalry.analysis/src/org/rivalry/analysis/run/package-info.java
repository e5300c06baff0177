/** Results folders: written whole or not at all, and read back. */
@NonNullByDefault
package org.rivalry.analysis.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
