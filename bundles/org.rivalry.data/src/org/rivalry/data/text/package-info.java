/** Data as text: its CSV files, and the order of its names. */
@NonNullByDefault
package org.rivalry.data.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
