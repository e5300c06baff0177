/** The power of a study that compares two conditions. */
@NonNullByDefault
package org.rivalry.planning;

import org.eclipse.jdt.annotation.NonNullByDefault;
