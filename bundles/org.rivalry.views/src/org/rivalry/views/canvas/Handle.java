package org.rivalry.views.canvas;

import org.rivalry.charts.render.Frame;

/** Something in a figure that the pointer can move. Places are in the units of the panel's axes. */
public interface Handle {
  /** Whether a press at these pixels takes hold of it. */
  boolean isAt(Frame frame, double pixelX, double pixelY);

  /** Whether a click anywhere in a panel moves it there. */
  default boolean followsClicks() {
    return false;
  }

  default void grab() {}

  void moveTo(Frame frame, double x, double y);

  default void release() {}
}
