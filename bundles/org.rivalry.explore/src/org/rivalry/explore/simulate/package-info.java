/** One trial: its trace, its cycle and their figures. */
@NonNullByDefault
package org.rivalry.explore.simulate;

import org.eclipse.jdt.annotation.NonNullByDefault;
