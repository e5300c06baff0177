/** The exact solver of the minimal model, which is linear between sign changes of its drives. */
@NonNullByDefault
package org.rivalry.engine.internal.exact;

import org.eclipse.jdt.annotation.NonNullByDefault;
