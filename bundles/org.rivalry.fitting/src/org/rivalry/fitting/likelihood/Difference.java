package org.rivalry.fitting.likelihood;

import org.rivalry.data.statistics.Estimate;
import org.rivalry.fitting.FreeParameter;

/**
 * How a parameter at one level differs from its value at the first.
 *
 * @param p of the test that it does not
 * @param spread the SD of the participants' own differences; NaN unless several have both levels
 */
public record Difference(
    FreeParameter parameter,
    String level,
    String reference,
    Estimate estimate,
    double p,
    Estimate spread) {}
