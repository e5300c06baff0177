/** What there is to show about one set of parameters: its trial, theory, regimes and equilibria. */
@NonNullByDefault
package org.rivalry.analysis.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
