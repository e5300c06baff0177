/** Where a data set comes from: the options of an import, and the account of what it read. */
@NonNullByDefault
package org.rivalry.data.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
