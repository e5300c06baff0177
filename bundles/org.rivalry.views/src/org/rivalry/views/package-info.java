/** How a view finds the active experiment and follows it. */
@NonNullByDefault
package org.rivalry.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
