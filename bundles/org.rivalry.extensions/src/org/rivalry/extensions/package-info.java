/** Loads plug-ins, and lists the models, paradigms, importers and analyses that are installed. */
@NonNullByDefault
package org.rivalry.extensions;

import org.eclipse.jdt.annotation.NonNullByDefault;
