/** Shares work among threads. */
@NonNullByDefault
package org.rivalry.common.work;

import org.eclipse.jdt.annotation.NonNullByDefault;
