package org.rivalry.charts.analysis;

import org.rivalry.data.DataSet;
import org.rivalry.data.Exclusions;

/**
 * The reports of one {@code [[data]]} entry.
 *
 * @param data every period; {@link Exclusions#judge} says which of them the entry keeps
 */
public record Observed(String name, DataSet data, Exclusions exclusions) {}
