/** The fast solver for the minimal model with noise. */
@NonNullByDefault
package org.rivalry.engine.internal.leap;

import org.eclipse.jdt.annotation.NonNullByDefault;
