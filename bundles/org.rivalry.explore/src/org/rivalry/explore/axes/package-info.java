/** The axes and curves that the figures of a model share. */
@NonNullByDefault
package org.rivalry.explore.axes;

import org.eclipse.jdt.annotation.NonNullByDefault;
