package org.rivalry.equations.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.rivalry.engine.Dynamics;
import org.rivalry.equations.syntax.Definition;
import org.rivalry.equations.syntax.EquationFault;
import org.rivalry.equations.syntax.Expression;

/** Equations, checked and compiled. Nothing in it changes once it is made. */
public final class Program {
  /** Time is a variable in hours: a large one would swamp the solvers' measure of the state. */
  private static final double CLOCK_UNIT_MS = 3_600_000;

  private final Equations equations;
  private final Consumer<EquationFault> faults;
  private final ExpressionGraph graph = new ExpressionGraph();
  private final GraphBuilder builder;
  private final List<Integer> slopes = new ArrayList<>();
  private final List<Integer> inputs = new ArrayList<>();
  private final List<Integer> constants = new ArrayList<>();
  private final int lead;
  private final boolean continuous;
  private final Clocks clocks;
  private boolean faulty;
  private final Optional<Function<double[], CompiledDynamics>> factory;

  private Program(Equations equations, Consumer<EquationFault> faults) {
    this.equations = equations;
    this.faults = faults;
    builder = new GraphBuilder(graph, equations.definitions());
    List<String> variables = new ArrayList<>(equations.variables());
    int time = bindNames(variables);
    for (Definition each : equations.definitions()) {
      int node = attempt(() -> builder.build(each));
      if (each.kind() == Definition.Kind.CHANGE) {
        slopes.add(graph.perMs(node, equations.timeUnitMs()));
      }
    }
    lead = quantity(Equations.LEAD);
    Equations.INPUTS.forEach(name -> inputs.add(quantity(name)));
    if (graph
        .dependencies(Stream.of(slopes, inputs, List.of(lead)).flatMap(List::stream).toList())
        .get(time)) {
      slopes.add(graph.add(new ExpressionGraph.Literal(1 / CLOCK_UNIT_MS)));
      variables.add("");
    }
    buildConstants(variables);
    if (!faulty) {
      checkLead();
    }
    continuous = equations.continuous().orElse(!graph.canJump(slopes));
    clocks = new Clocks(graph, slopes, lead);
    factory =
        faulty
            ? Optional.empty()
            : Optional.of(
                new Bytecode(graph)
                    .compile(
                        slopes,
                        lead,
                        inputs,
                        constants,
                        i -> equations.noise().containsKey(variables.get(i))));
  }

  /**
   * Gives nothing after telling of the faults, if there are any.
   *
   * @param equations with a lead, and with no name defined twice
   */
  public static Optional<Program> of(Equations equations, Consumer<EquationFault> faults) {
    return Optional.of(new Program(equations, faults)).filter(program -> !program.faulty);
  }

  /** The equations at the values of their parameters. */
  public Dynamics at(double[] parameters, double stimulus) {
    CompiledDynamics dynamics = factory.orElseThrow().apply(parameters);
    dynamics.prepare(slopes.size(), continuous, stimulus);
    clocks.attachTo(dynamics, parameters);
    return dynamics;
  }

  /** The length of the state: the variables, and then a clock if the equations read the time. */
  public int size() {
    return slopes.size();
  }

  /** The variables that the change of one depends on. */
  public List<Integer> dependencies(int variable) {
    return graph.variablesOf(slopes.get(variable));
  }

  public List<Integer> leadDependencies() {
    return graph.variablesOf(lead);
  }

  public boolean uses(String name) {
    return builder.wasUsed(name);
  }

  /** Returns the node of the time. */
  private int bindNames(List<String> variables) {
    for (int i = 0; i < variables.size(); i++) {
      builder.bind(variables.get(i), graph.add(new ExpressionGraph.State(i)));
    }
    for (int i = 0; i < equations.parameters().size(); i++) {
      builder.bind(equations.parameters().get(i), graph.add(new ExpressionGraph.ParameterValue(i)));
    }
    builder.bind(Equations.STIMULUS, graph.add(new ExpressionGraph.Stimulus()));
    builder.offer("pi", graph.add(new ExpressionGraph.Literal(Math.PI)));
    int time =
        graph.scaled(
            graph.add(new ExpressionGraph.State(variables.size())),
            CLOCK_UNIT_MS / equations.timeUnitMs());
    builder.offer(Equations.TIME, time);
    return time;
  }

  /** In the order in which {@link CompiledDynamics} reads them. */
  private void buildConstants(List<String> variables) {
    double unitMs = equations.timeUnitMs();
    variables.forEach(name -> constants.add(constant(equations.start(), name, 0)));
    variables.forEach(
        name ->
            constants.add(
                graph.scaled(constant(equations.noise(), name, 0), 1 / Math.sqrt(unitMs))));
    constants.add(constant(equations.settings(), Equations.DEAD_BAND, Double.NaN));
    constants.add(graph.scaled(constant(equations.settings(), Equations.STEP, Double.NaN), unitMs));
  }

  private int constant(Map<String, Expression> formulas, String name, double otherwise) {
    Expression formula = formulas.getOrDefault(name, new Expression.Literal(otherwise, 0));
    return attempt(
        () -> {
          int node = builder.build(formula);
          if (graph.changes(node)) {
            throw new EquationFault(
                formula.offset(),
                1,
                "This depends on a variable, on S or on t, but must stay the same throughout a trial.",
                "Use only parameters here. For noise that changes, make it a variable: n' = -n/tau_n, with noise in n.");
          }
          return node;
        });
  }

  private int quantity(String name) {
    return attempt(
        () ->
            equations
                .quantity(name)
                .map(builder::build)
                .orElseGet(() -> graph.add(new ExpressionGraph.Literal(Double.NaN))));
  }

  private void checkLead() {
    boolean stimulus = graph.readsStimulus(List.of(lead));
    if (stimulus || leadDependencies().stream().noneMatch(i -> i < equations.changes().size())) {
      faulty = true;
      faults.accept(
          new EquationFault(
              equations.quantity(Equations.LEAD).orElseThrow().offset(),
              Equations.LEAD,
              stimulus ? "The lead cannot depend on S." : "The lead depends on no variable.",
              "Make it the target's activity less the mask's, as in lead = u2 - u1."));
    }
  }

  /** One fault does not hide those of other equations, unless the model is too large. */
  private int attempt(IntSupplier node) {
    try {
      return faulty && builder.isFull() ? 0 : node.getAsInt();
    } catch (EquationFault fault) {
      faulty = true;
      faults.accept(fault);
      return 0;
    }
  }
}
