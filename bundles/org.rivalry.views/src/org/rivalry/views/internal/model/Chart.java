package org.rivalry.views.internal.model;

import org.rivalry.charts.figure.Figure;

/** A figure, and the note that goes under it. */
record Chart(Figure figure, String note) {}
