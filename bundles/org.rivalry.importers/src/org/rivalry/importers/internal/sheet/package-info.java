/** A table of text cells, whatever file it came from, and what its cells and headers mean. */
@NonNullByDefault
package org.rivalry.importers.internal.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
