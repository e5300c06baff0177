/** The equilibria of any model, their stability, and how they change along a parameter. */
@NonNullByDefault
package org.rivalry.engine.equilibria;

import org.eclipse.jdt.annotation.NonNullByDefault;
