/** How much each parameter moves depth and duration. */
@NonNullByDefault
package org.rivalry.explore.sensitivity;

import org.eclipse.jdt.annotation.NonNullByDefault;
