/**
 * Turns trees into bytecode. Only numbers and indices reach it: no name or other text of a model
 * does.
 */
@NonNullByDefault
package org.rivalry.equations.compile;

import org.eclipse.jdt.annotation.NonNullByDefault;
