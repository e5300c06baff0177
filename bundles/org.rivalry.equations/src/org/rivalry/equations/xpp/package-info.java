/** XPPAUT's .ode files, to and from model files. */
@NonNullByDefault
package org.rivalry.equations.xpp;

import org.eclipse.jdt.annotation.NonNullByDefault;
