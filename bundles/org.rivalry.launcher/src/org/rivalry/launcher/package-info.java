/**
 * Starts the window or a command, with Equinox's state and the class archive in the user's cache,
 * so that the installation is only ever read. It runs on the plain class path, before any bundle.
 */
@NonNullByDefault
package org.rivalry.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
