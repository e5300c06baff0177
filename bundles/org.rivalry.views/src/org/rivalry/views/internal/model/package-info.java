/** The views of the model: regimes, trial, hysteresis, phase plane, theory and results. */
@NonNullByDefault
package org.rivalry.views.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
