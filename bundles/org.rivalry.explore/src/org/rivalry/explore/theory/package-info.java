/** The closed-form theory against the simulation. */
@NonNullByDefault
package org.rivalry.explore.theory;

import org.eclipse.jdt.annotation.NonNullByDefault;
