package org.rivalry.charts.figure;

import java.util.List;
import java.util.stream.Stream;

/**
 * Two axes and the layers between them, the first layer at the back.
 *
 * @param height its share of the figure's height, relative to the other rows
 */
public record Panel(String title, Axis x, Axis y, List<Layer> layers, double height) {
  public Panel {
    layers = List.copyOf(layers);
  }

  public static Panel of(Axis x, Axis y, Layer... layers) {
    return new Panel("", x, y, List.of(layers), 1);
  }

  public Panel with(Layer... more) {
    return with(List.of(more));
  }

  public Panel with(List<Layer> more) {
    return withOnly(Stream.concat(layers.stream(), more.stream()).toList());
  }

  public Panel withOnly(List<Layer> newLayers) {
    return new Panel(title, x, y, newLayers, height);
  }

  public Panel withAxes(Axis newX, Axis newY) {
    return new Panel(title, newX, newY, layers, height);
  }

  public Panel titled(String text) {
    return new Panel(text, x, y, layers, height);
  }

  public Panel withHeight(double share) {
    return new Panel(title, x, y, layers, share);
  }
}
