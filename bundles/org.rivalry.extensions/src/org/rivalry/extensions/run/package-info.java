/** Runs an experiment into a results folder. */
@NonNullByDefault
package org.rivalry.extensions.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
