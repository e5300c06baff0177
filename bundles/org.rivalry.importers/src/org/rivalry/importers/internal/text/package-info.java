/** Delimited text and Excel workbooks. */
@NonNullByDefault
package org.rivalry.importers.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
