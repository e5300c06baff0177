/** Shares work among threads. The packages below do the work, which yields tables. */
@NonNullByDefault
package org.rivalry.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
