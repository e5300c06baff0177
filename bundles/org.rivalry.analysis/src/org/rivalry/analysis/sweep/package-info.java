/** Sweeps: the settled cycle at every cell of a grid, in parallel, in shards and resumable. */
@NonNullByDefault
package org.rivalry.analysis.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
