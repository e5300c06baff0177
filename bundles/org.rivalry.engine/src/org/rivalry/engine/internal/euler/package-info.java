/** Forward Euler at a fixed step, for any model. */
@NonNullByDefault
package org.rivalry.engine.internal.euler;

import org.eclipse.jdt.annotation.NonNullByDefault;
