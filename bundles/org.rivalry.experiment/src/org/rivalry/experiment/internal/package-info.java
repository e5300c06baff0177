/** How each section of an experiment file is read and written. */
@NonNullByDefault
package org.rivalry.experiment.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
