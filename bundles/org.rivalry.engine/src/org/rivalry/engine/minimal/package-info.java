/** The minimal model's equations, which its solvers and its theory share. */
@NonNullByDefault
package org.rivalry.engine.minimal;

import org.eclipse.jdt.annotation.NonNullByDefault;
