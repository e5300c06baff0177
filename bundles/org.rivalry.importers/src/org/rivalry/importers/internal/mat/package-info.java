/** MAT files of versions 5 to 7.3. */
@NonNullByDefault
package org.rivalry.importers.internal.mat;

import org.eclipse.jdt.annotation.NonNullByDefault;
