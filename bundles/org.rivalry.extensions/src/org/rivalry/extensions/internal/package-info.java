/** Makes the built-in contributions for the registry. */
@NonNullByDefault
package org.rivalry.extensions.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
