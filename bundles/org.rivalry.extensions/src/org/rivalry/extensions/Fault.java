package org.rivalry.extensions;

/** Why something that a plug-in offers was skipped. */
public record Fault(String plugin, String className, String cause) {
  public String message() {
    return "Skipped "
        + className
        + " of the plug-in "
        + plugin
        + ": "
        + cause
        + " Update or remove the plug-in.";
  }
}
