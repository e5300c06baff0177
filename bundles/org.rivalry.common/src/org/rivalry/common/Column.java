package org.rivalry.common;

/**
 * A table's column.
 *
 * @param key its name in CSV and JSON, which scripts depend on
 * @param label its name for people, with the unit
 */
public record Column(String key, String label) {}
