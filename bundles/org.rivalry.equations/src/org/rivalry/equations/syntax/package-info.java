/** Equations as trees: read from text and written back, in our grammar or in XPPAUT's. */
@NonNullByDefault
package org.rivalry.equations.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
