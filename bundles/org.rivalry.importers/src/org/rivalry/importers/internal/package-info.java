/** The limits that every importer keeps to. */
@NonNullByDefault
package org.rivalry.importers.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
