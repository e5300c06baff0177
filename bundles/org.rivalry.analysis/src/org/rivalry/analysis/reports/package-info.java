/**
 * The analysis of a data set of reports: by participant, for the group, and pooled as in the paper.
 */
@NonNullByDefault
package org.rivalry.analysis.reports;

import org.eclipse.jdt.annotation.NonNullByDefault;
