package org.rivalry.engine;

/** The two rivals. */
public enum Population {
  MASK,
  TARGET
}
