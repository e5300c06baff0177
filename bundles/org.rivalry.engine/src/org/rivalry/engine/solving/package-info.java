/** What all solvers share: a trial's protocol, its noise, and the measures of its periods. */
@NonNullByDefault
package org.rivalry.engine.solving;

import org.eclipse.jdt.annotation.NonNullByDefault;
