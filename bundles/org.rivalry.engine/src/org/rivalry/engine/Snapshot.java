package org.rivalry.engine;

/**
 * A trial at one moment.
 *
 * @param state the model's variables, in the order it lists them
 */
public record Snapshot(double timeMs, double stimulus, double[] state) {}
