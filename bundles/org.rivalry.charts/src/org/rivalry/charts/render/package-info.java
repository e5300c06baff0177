/**
 * Draws figures on any Graphics2D, and writes them as PNG, SVG, PDF and CSV. Safe on any thread.
 */
@NonNullByDefault
package org.rivalry.charts.render;

import org.eclipse.jdt.annotation.NonNullByDefault;
