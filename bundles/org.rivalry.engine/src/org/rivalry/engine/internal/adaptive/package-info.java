/** Integration with error control and event location, for any model without noise. */
@NonNullByDefault
package org.rivalry.engine.internal.adaptive;

import org.eclipse.jdt.annotation.NonNullByDefault;
