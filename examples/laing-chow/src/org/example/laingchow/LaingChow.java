package org.example.laingchow;

import java.util.Map;
import org.rivalry.engine.AbstractModel;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Setup;

/** The reduced model of Laing and Chow (2002): two all-or-none populations that adapt. */
public final class LaingChow extends AbstractModel {
  public LaingChow() {
    super("laing-chow", "Laing and Chow (2002), reduced", new Roles("m", "s0", "gamma", Map.of()));
    add(Parameter.of("alpha", "α", "Excitation", 0.2, 0, 1).withHelp("Keeps the winner active."));
    add(Parameter.of("beta", "β", "Inhibition", 0.4, 0, 1).withHelp("Keeps the loser silent."));
    add(Parameter.of("phi", "φ", "Adaptation", 0.4, 0, 1).withHelp("Wears the winner down."));
    add(Parameter.of("tau", "τ", "Adaptation time", 500, 10, 5000).withUnit("ms"));
    add(Parameter.of("m", "I_{M}", "Mask drive", 0.43, 0, 1).withHelp("The mask's strength."));
    add(Parameter.of("s0", "I_{S}", "Target drive", 0.5, 0, 1).withHelp("At full contrast."));
    add(Parameter.contrastRate("gamma"));
    addPair("u", "Activity");
    addPair("a", "Adaptation");
  }

  @Override
  public Dynamics dynamics(Setup p) {
    return new Equations(p.get("alpha"), p.get("beta"), p.get("phi"), p.get("tau"), p.get("m"));
  }

  /** The state is u of the mask and of the target, then a of each. Time is in ms. */
  private record Equations(double alpha, double beta, double phi, double tau, double mask)
      implements Dynamics {
    @Override
    public void derivatives(double[] x, double stimulus, double[] slopes) {
      for (int i = 0; i < 2; i++) {
        double input = alpha * x[i] - beta * x[1 - i] - x[2 + i] + (i == 0 ? mask : stimulus);
        double step = input > 0 ? 1 : 0;
        slopes[i] = -x[i] + step;
        slopes[2 + i] = (-x[2 + i] + phi * step) / tau;
      }
    }

    @Override
    public void start(double[] x) {
      x[2] = phi; // The mask starts adapted, or equal drives would never part.
    }

    @Override
    public double lead(double[] x) {
      return x[1] - x[0];
    }

    @Override
    public boolean isContinuous() {
      return false;
    }
  }
}
