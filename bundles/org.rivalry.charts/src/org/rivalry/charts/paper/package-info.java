/** The paper's figures and the report that holds them. */
@NonNullByDefault
package org.rivalry.charts.paper;

import org.eclipse.jdt.annotation.NonNullByDefault;
