/** Commons Math's adaptive integrator with events, for any model with smooth equations. */
@NonNullByDefault
package org.rivalry.engine.internal.adaptive;

import org.eclipse.jdt.annotation.NonNullByDefault;
