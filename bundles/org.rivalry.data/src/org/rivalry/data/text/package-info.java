/** Writes a data set as CSV. */
@NonNullByDefault
package org.rivalry.data.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
