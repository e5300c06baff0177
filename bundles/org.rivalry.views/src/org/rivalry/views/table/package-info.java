/** A control that shows any table, with sorting, copy and export. */
@NonNullByDefault
package org.rivalry.views.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
