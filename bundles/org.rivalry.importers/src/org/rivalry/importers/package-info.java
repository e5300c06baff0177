/** Reads a lab's files, folders and zips into a data set, and accounts for every row. */
@NonNullByDefault
package org.rivalry.importers;

import org.eclipse.jdt.annotation.NonNullByDefault;
