/**
 * Starts Equinox with its state in the user's cache, so that the installation is only ever read. It
 * runs on the plain class path, before any bundle.
 */
@NonNullByDefault
package org.rivalry.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
