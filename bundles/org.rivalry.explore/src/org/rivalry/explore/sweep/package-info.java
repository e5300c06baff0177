/** The settled cycle at every combination of some values. */
@NonNullByDefault
package org.rivalry.explore.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
