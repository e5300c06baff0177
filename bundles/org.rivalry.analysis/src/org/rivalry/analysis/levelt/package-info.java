/** Levelt's four propositions, as revised by Brascamp et al. (2015), tried on a model. */
@NonNullByDefault
package org.rivalry.analysis.levelt;

import org.eclipse.jdt.annotation.NonNullByDefault;
