/** Folders in the Brain Imaging Data Structure: which files hold reports, and their factors. */
@NonNullByDefault
package org.rivalry.importers.internal.bids;

import org.eclipse.jdt.annotation.NonNullByDefault;
