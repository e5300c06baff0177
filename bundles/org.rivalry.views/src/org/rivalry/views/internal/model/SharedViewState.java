package org.rivalry.views.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPartSite;
import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.simulate.Simulated;
import org.rivalry.explore.theory.TheoryCheck;
import org.rivalry.explore.theory.TheoryTask;
import org.rivalry.views.internal.Actions;

/** What the views of one window share: the pins, the chosen time, and results that several need. */
public final class SharedViewState {
  private static final int CACHE_SIZE = Pinned.MAX_PINS + 2;

  private final Memo<List<Object>, Simulated> trials = new Memo<>(CACHE_SIZE);
  private final Memo<List<Object>, Cycle> cycles = new Memo<>(CACHE_SIZE);
  private final Memo<List<Object>, List<TheoryCheck>> checks = new Memo<>(CACHE_SIZE);
  private final ListenerList<Runnable> pinListeners = new ListenerList<>();
  private final ListenerList<Runnable> timeListeners = new ListenerList<>();
  private List<Experiment> pins = List.of();
  private double timeMs = Double.NaN;
  private boolean timeInUse;

  private SharedViewState() {}

  public static SharedViewState of(IWorkbenchPartSite site) {
    Shell window = site.getWorkbenchWindow().getShell();
    if (window.getData(SharedViewState.class.getName()) instanceof SharedViewState viewState) {
      return viewState;
    }
    SharedViewState viewState = new SharedViewState();
    window.setData(SharedViewState.class.getName(), viewState);
    return viewState;
  }

  public Simulated simulated(Experiment experiment, Progress progress) {
    return trials.get(
        List.of(experiment.setup(), experiment.simulation()),
        progress,
        () -> Simulated.of(experiment.setup(), experiment.simulation(), progress));
  }

  Cycle cycle(Experiment experiment, Progress progress) {
    if (experiment.setup().isNoisy()) {
      // Its means come from the very trials that the other views need.
      return simulated(experiment, progress).cycle();
    }
    return cycles.get(
        List.of(experiment.setup(), experiment.simulation()),
        progress,
        () -> experiment.simulation().cycle(experiment.setup(), progress));
  }

  List<TheoryCheck> overRates(Experiment experiment, Progress progress) {
    return checks.get(
        List.of(experiment.setup(), experiment.simulation(), experiment.get(TheoryTask.DELAY)),
        progress,
        () ->
            TheoryCheck.overRates(
                experiment.setup(),
                experiment.simulation(),
                experiment.get(TheoryTask.DELAY),
                progress));
  }

  List<Experiment> pins() {
    return pins;
  }

  /** Pin and unpin for a view's toolbar; {@code onChange} runs when any view changes the pins. */
  List<IAction> pinActions(
      Control owner, Supplier<Optional<Experiment>> current, Runnable onChange) {
    Action pin =
        Actions.of(
            "&Pin These Curves",
            "pin",
            () ->
                current
                    .get()
                    .filter(each -> !pins.contains(each))
                    .ifPresent(
                        each -> setPins(Stream.concat(pins.stream(), Stream.of(each)).toList())));
    Action unpin = Actions.of("Remove the Pi&ns", "unpin", () -> setPins(List.of()));
    Runnable enable =
        () -> {
          pin.setEnabled(pins.size() < Pinned.MAX_PINS);
          pin.setToolTipText(
              pin.isEnabled()
                  ? "Pin these curves in every view, to compare with later ones"
                  : "At most " + Pinned.MAX_PINS + " can be pinned");
          unpin.setEnabled(!pins.isEmpty());
        };
    enable.run();
    listen(pinListeners, owner, enable);
    listen(pinListeners, owner, onChange);
    return List.of(pin, unpin);
  }

  /** The moment of the trial that the phase plane shows; NaN until one is chosen. */
  double timeMs() {
    return timeMs;
  }

  void setTimeMs(double chosen) {
    if (chosen != timeMs) {
      timeMs = chosen;
      timeListeners.forEach(Runnable::run);
    }
  }

  /** Whether the phase plane is visible, so that the trial should mark its time. */
  boolean isTimeInUse() {
    return timeInUse;
  }

  void setTimeInUse(boolean inUse) {
    timeInUse = inUse;
    timeListeners.forEach(Runnable::run);
  }

  void onTimeChange(Control owner, Runnable listener) {
    listen(timeListeners, owner, listener);
  }

  private void setPins(List<Experiment> newPins) {
    pins = newPins;
    pinListeners.forEach(Runnable::run);
  }

  private static void listen(ListenerList<Runnable> listeners, Control owner, Runnable listener) {
    listeners.add(listener);
    owner.addDisposeListener(event -> listeners.remove(listener));
  }
}
