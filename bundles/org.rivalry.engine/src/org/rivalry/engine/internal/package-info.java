/** The solver that the API finds as a service. */
@NonNullByDefault
package org.rivalry.engine.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
