package org.rivalry.explore.simulate;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;
import org.rivalry.engine.Phase;
import org.rivalry.engine.Population;
import org.rivalry.engine.Presentation;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Target;
import org.rivalry.engine.Trial;
import org.rivalry.explore.axes.ModelAxes;

/** A strip over time of which image is seen, with the phases in which nothing is observed. */
final class PerceptStrip {
  /** What fills a part of the strip. */
  private record Fill(String name, Ink ink) {}

  private static final Fill BLANK = new Fill("Blank", Ink.FAINT);
  private static final Fill UNOBSERVED = new Fill("Not observed", Ink.FAINT);
  private static final Fill TIE = new Fill("Neither", Ink.NEUTRAL);

  private final Trace trace;

  /** The start and the end of each part, in turn and in seconds. */
  private final Map<Fill, List<Double>> edgesS = new LinkedHashMap<>();

  private PerceptStrip(Trace trace) {
    this.trace = trace;
    Stream.of(Population.values()).forEach(each -> edgesS.put(fill(each), new ArrayList<>()));
  }

  /**
   * @param switches those within the trace, which count in the phases that are observed
   *     continuously
   */
  static Panel of(
      String label, Trace trace, Axis time, List<Switch> switches, boolean startsWithTarget) {
    PerceptStrip strip = new PerceptStrip(trace);
    Trial trial = trace.trial();
    Population seen = startsWithTarget ? Population.TARGET : Population.MASK;
    List<Trial.Span> spans =
        trial.spans().isEmpty()
            ? List.of(
                new Trial.Span(
                    trial.setup().schedule().phases().get(0), trial.setup(), 0, trial.endMs()))
            : trial.spans();
    Iterator<Presentation> presentations = trial.presentations().iterator();
    int next = 0;
    for (Trial.Span span : spans) {
      double fromMs = span.startMs();
      for (; next < switches.size() && switches.get(next).timeMs() < span.endMs(); next++) {
        Switch change = switches.get(next);
        if (span.phase().observation() == Phase.Observation.CONTINUOUS) {
          strip.add(strip.fill(seen), fromMs, change.timeMs());
          fromMs = change.timeMs();
        }
        seen = change.kind() == Switch.Kind.BREAKTHROUGH ? Population.TARGET : Population.MASK;
      }
      switch (span.phase().observation()) {
        case CONTINUOUS -> strip.add(strip.fill(seen), fromMs, span.endMs());
        case NONE -> strip.add(isBlank(span) ? BLANK : UNOBSERVED, fromMs, span.endMs());
        case ONCE -> {
          // One that the trial's end cuts short has no percept.
          if (presentations.hasNext()) {
            strip.add(
                presentations.next().percept().map(strip::fill).orElse(TIE), fromMs, span.endMs());
          }
        }
      }
    }
    return strip.panel(label, time);
  }

  /** The same kind of strip, of the phases by name. */
  static Panel ofPhases(Trace trace, Axis time) {
    PerceptStrip strip = new PerceptStrip(trace);
    strip.edgesS.clear();
    List<Phase> phases = trace.trial().setup().schedule().phases();
    for (Trial.Span span : trace.trial().spans()) {
      strip.add(
          new Fill(
              Markup.literal(span.phase().name()), Ink.series(phases.indexOf(span.phase()) + 2)),
          span.startMs(),
          span.endMs());
    }
    return strip.panel("Phase", time);
  }

  private static boolean isBlank(Trial.Span span) {
    return span.setup().maskDrive() == 0 && span.phase().target().equals(new Target.Steady(0));
  }

  private Fill fill(Population population) {
    return new Fill(ModelAxes.name(trace.trial().setup(), population), ModelAxes.ink(population));
  }

  private void add(Fill fill, double fromMs, double toMs) {
    double from = Math.max(fromMs, trace.startMs()) / 1000;
    double to = Math.min(toMs, trace.endMs()) / 1000;
    if (from < to) {
      List<Double> edges = edgesS.computeIfAbsent(fill, absent -> new ArrayList<>());
      if (!edges.isEmpty() && edges.get(edges.size() - 1) == from) {
        edges.set(edges.size() - 1, to);
      } else {
        edges.addAll(List.of(from, to));
      }
    }
  }

  private Panel panel(String label, Axis time) {
    return Panel.of(time, Axis.blank(label))
        .withHeight(trace.trial().setup().schedule().isAutonomous() ? 0.16 : 0.28)
        .with(
            edgesS.entrySet().stream()
                .map(
                    each ->
                        Layer.spans(
                                each.getKey().ink(),
                                everyOther(each.getValue(), 0),
                                everyOther(each.getValue(), 1))
                            .named(each.getKey().name()))
                .toList());
  }

  private static double[] everyOther(List<Double> values, int first) {
    return IntStream.range(0, values.size() / 2)
        .mapToDouble(i -> values.get(2 * i + first))
        .toArray();
  }
}
