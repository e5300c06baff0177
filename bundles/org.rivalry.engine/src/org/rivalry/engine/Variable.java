package org.rivalry.engine;

/**
 * One of a model's state variables.
 *
 * @param id its name in files
 * @param symbol its symbol, with a subscript written as in {@code E_{M}}
 * @param quantity what it measures; variables of one quantity share a chart
 */
public record Variable(String id, String symbol, String quantity, Population population) {}
