/** From a table to trials: the roles of its columns, its states, and each shape of rows. */
@NonNullByDefault
package org.rivalry.importers.internal.columns;

import org.eclipse.jdt.annotation.NonNullByDefault;
