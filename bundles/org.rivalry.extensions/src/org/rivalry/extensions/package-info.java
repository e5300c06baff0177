/** Builds the catalogue of models, paradigms and importers from the installed bundles. */
@NonNullByDefault
package org.rivalry.extensions;

import org.eclipse.jdt.annotation.NonNullByDefault;
