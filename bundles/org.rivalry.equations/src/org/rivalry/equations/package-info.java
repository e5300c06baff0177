/**
 * Models typed as text: the {@code .model} file, and the published models that come as such files.
 */
@NonNullByDefault
package org.rivalry.equations;

import org.eclipse.jdt.annotation.NonNullByDefault;
