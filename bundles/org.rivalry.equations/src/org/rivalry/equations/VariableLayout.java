package org.rivalry.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Population;
import org.rivalry.engine.Variable;
import org.rivalry.equations.compile.Program;

/**
 * Whose each variable is and which share a chart. This changes no result, but for a tie at the
 * start, where the target's rate is the one that gets a head start.
 *
 * @param maskRate the index of the variable that lowers the lead
 * @param targetRate that of the one that raises it; the same if the lead has only one
 */
record VariableLayout(List<Variable> variables, int maskRate, int targetRate) {
  private static final Variable CLOCK = new Variable("clock_h", "t", "", Population.TARGET);

  /** Two variables that measure the same. */
  record Pair(String quantity, String mask, String target) {}

  /** What the pairs leave open follows from the lead, the names' endings and who acts on whom. */
  static VariableLayout of(
      List<String> names, List<Pair> pairs, Program program, Dynamics dynamics) {
    List<Integer> leading =
        program.leadDependencies().stream().filter(i -> i < names.size()).toList();
    Comparator<Integer> byEffect =
        Comparator.comparingDouble(i -> effectOnLead(dynamics, program.size(), i));
    int mask = Collections.min(leading, byEffect);
    int target = leading.stream().filter(i -> i != mask).max(byEffect).orElse(mask);
    Map<String, Population> owners = new HashMap<>();
    Map<String, String> quantities = new HashMap<>();
    List<Pair> all = new ArrayList<>(pairs);
    if (mask != target) {
      all.add(new Pair("Activity", names.get(mask), names.get(target)));
      all.addAll(namedAlike(names, names.get(mask), names.get(target)));
    }
    for (Pair pair : all) {
      if (!owners.containsKey(pair.mask()) && !owners.containsKey(pair.target())) {
        owners.putAll(Map.of(pair.mask(), Population.MASK, pair.target(), Population.TARGET));
        quantities.putAll(Map.of(pair.mask(), pair.quantity(), pair.target(), pair.quantity()));
      }
    }
    List<Variable> variables = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      boolean masks = mask != target && touches(program, i, mask) && !touches(program, i, target);
      variables.add(
          new Variable(
              name,
              Symbols.of(name),
              quantities.getOrDefault(name, name),
              owners.getOrDefault(name, masks ? Population.MASK : Population.TARGET)));
    }
    if (program.size() > names.size()) {
      variables.add(CLOCK);
    }
    return new VariableLayout(List.copyOf(variables), mask, target);
  }

  /** Given u1 and u2, pairs a1 with a2; given E_m and E_s, H_m with H_s. */
  private static List<Pair> namedAlike(List<String> names, String mask, String target) {
    int stem = Arrays.mismatch(mask.toCharArray(), target.toCharArray());
    List<Pair> pairs = new ArrayList<>();
    for (String name : names) {
      if (name.endsWith(mask.substring(stem))) {
        String start = name.substring(0, name.length() - mask.length() + stem);
        if (!start.isEmpty() && names.contains(start + target.substring(stem))) {
          pairs.add(new Pair(start.replaceFirst("_$", ""), name, start + target.substring(stem)));
        }
      }
    }
    return pairs;
  }

  private static boolean touches(Program program, int variable, int rate) {
    return program.dependencies(variable).contains(rate);
  }

  /** Judged over a wide span, since a lead such as f(u2) - f(u1) can be flat at the start. */
  private static double effectOnLead(Dynamics dynamics, int size, int variable) {
    double[] state = new double[size];
    dynamics.start(state);
    double before = dynamics.lead(state);
    state[variable] += Math.max(1, Math.abs(state[variable]));
    return dynamics.lead(state) - before;
  }
}
