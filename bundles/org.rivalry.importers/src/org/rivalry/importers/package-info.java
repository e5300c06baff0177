/** Reads a lab's files into data sets. */
@NonNullByDefault
package org.rivalry.importers;

import org.eclipse.jdt.annotation.NonNullByDefault;
