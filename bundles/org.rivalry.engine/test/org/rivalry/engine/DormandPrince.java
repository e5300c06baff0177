package org.rivalry.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.events.EventHandler;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.rivalry.engine.minimal.MinimalEquations;

/** The model's equations, written out again and integrated by Commons Math, as a second opinion. */
final class DormandPrince implements FirstOrderDifferentialEquations {
  final List<Double> switchTimesMs = new ArrayList<>();
  final double[] state = new double[5];
  private final MinimalEquations p;
  private double seen;

  DormandPrince(Setup setup, double durationMs, double checkEveryMs) {
    p = MinimalEquations.of(setup);
    seen = Math.signum(p.s0() - p.m());
    state[4] = p.s0();
    DormandPrince853Integrator integrator = new DormandPrince853Integrator(1e-12, 20, 1e-14, 1e-14);
    List<ToDoubleFunction<double[]>> guards =
        List.of(this::maskDrive, this::targetDrive, x -> x[1] - x[0]);
    for (ToDoubleFunction<double[]> guard : guards) {
      integrator.addEventHandler(
          new SignChange(guard, guard == guards.get(2)), checkEveryMs, 1e-11, 1000);
    }
    integrator.integrate(this, 0, state.clone(), durationMs, state);
  }

  private double maskDrive(double[] x) {
    return p.m() + p.epsilon() * x[0] - p.a() * x[1] - p.gM() * x[2];
  }

  private double targetDrive(double[] x) {
    return x[4] + p.epsilon() * x[1] - p.a() * x[0] - p.gS() * x[3];
  }

  @Override
  public int getDimension() {
    return 5;
  }

  @Override
  public void computeDerivatives(double t, double[] x, double[] slopes) {
    slopes[0] = (Math.max(maskDrive(x), 0) - x[0]) / p.tauE();
    slopes[1] = (Math.max(targetDrive(x), 0) - x[1]) / p.tauE();
    slopes[2] = (x[0] - x[2]) / p.tauH();
    slopes[3] = (x[1] - x[3]) / p.tauH();
    slopes[4] = -seen * p.gamma();
  }

  private final class SignChange implements EventHandler {
    private final ToDoubleFunction<double[]> guard;
    private final boolean isSwitch;

    SignChange(ToDoubleFunction<double[]> guard, boolean isSwitch) {
      this.guard = guard;
      this.isSwitch = isSwitch;
    }

    @Override
    public void init(double t0, double[] x, double t) {}

    @Override
    public double g(double t, double[] x) {
      return isSwitch && t < 1e-6 ? seen : guard.applyAsDouble(x);
    }

    @Override
    public Action eventOccurred(double t, double[] x, boolean increasing) {
      if (isSwitch) {
        seen = -seen;
        switchTimesMs.add(t);
      }
      return Action.RESET_DERIVATIVES;
    }

    @Override
    public void resetState(double t, double[] x) {}
  }
}
