/**
 * Models, paradigms and solvers. Times are in milliseconds and drives in the model's units.
 *
 * <p>This package uses no other of the engine. It finds the built-in models and the general solver
 * with {@link java.util.ServiceLoader}.
 */
@NonNullByDefault
package org.rivalry.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
