/** Writes files safely, and hashes them. */
@NonNullByDefault
package org.rivalry.common.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
