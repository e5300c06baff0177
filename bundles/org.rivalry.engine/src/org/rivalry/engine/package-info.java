/** Models, paradigms and solvers. Times are in milliseconds and drives in the model's units. */
@NonNullByDefault
package org.rivalry.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
