/** A control that shows any figure, with zoom, a read-out, copy and export. */
@NonNullByDefault
package org.rivalry.views.canvas;

import org.eclipse.jdt.annotation.NonNullByDefault;
