package org.rivalry.equations.compile;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.rivalry.engine.solving.EulerBlock;
import org.rivalry.engine.solving.EulerLoop;

/**
 * Writes a graph as a class whose only loop is that over Euler's steps. Its constructor computes
 * whatever depends on the parameters alone into fields, and its methods compute the rest.
 */
final class Bytecode {
  private static final String PARENT = Type.getInternalName(CompiledDynamics.class);
  private static final String NAME = PARENT + "OfText";
  private static final String BLOCK = Type.getInternalName(EulerBlock.class);
  private static final String FILLING = "([DD[D)V";

  /** HotSpot only interprets a method of more than 8,000 bytes, so the slopes are shared out. */
  private static final int NODES_IN_METHOD = 450;

  private static final int ARRAY_SLOT = 1;
  private static final int STIMULUS_SLOT = 2;
  private static final int RESULT_SLOT = 4;
  private static final int FIRST_FREE_SLOT = 5;

  // The arguments of the loop, which keeps its stimulus where the other methods have theirs.
  private static final int NOISE_SLOT = 4;
  private static final int BLOCK_SLOT = 5;
  private static final int STEP_SLOT = 6;
  private static final int FIRST_STATE_SLOT = 8;

  private final ExpressionGraph graph;
  private final ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);

  /** The local variable of each node, in the method that is being written. */
  private final int[] slots;

  private boolean inLoop;

  Bytecode(ExpressionGraph graph) {
    this.graph = graph;
    slots = new int[graph.size()];
  }

  /** Gives what makes the equations from the values of their parameters. */
  Function<double[], CompiledDynamics> compile(
      List<Integer> slopes,
      int lead,
      List<Integer> inputs,
      List<Integer> constants,
      IntPredicate noisy) {
    boolean loops =
        graph.dependencies(slopes).cardinality()
                + graph.dependencies(List.of(lead)).cardinality()
                + 4 * slopes.size()
            <= NODES_IN_METHOD;
    String[] interfaces =
        loops ? new String[] {Type.getInternalName(EulerLoop.class)} : new String[0];
    type.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, NAME, null, PARENT, interfaces);
    writeConstructor();
    writeDerivatives(slopes, 0);
    MethodVisitor code = open("lead", "([D)D");
    compute(code, List.of(lead), FIRST_FREE_SLOT);
    load(code, lead);
    close(code, Opcodes.DRETURN);
    close(filling("inputs", inputs, 0), Opcodes.RETURN);
    close(filling("constants", constants, 0), Opcodes.RETURN);
    if (loops) {
      writeLoop(slopes, lead, noisy);
    }
    type.visitEnd();
    try {
      // A hidden class is unloaded with its model, so an editor can make one for each keystroke.
      Constructor<?> constructor =
          MethodHandles.lookup()
              .defineHiddenClass(type.toByteArray(), true)
              .lookupClass()
              .getDeclaredConstructor(double[].class);
      return parameters -> make(constructor, parameters);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("The compiled equations cannot be loaded", e);
    }
  }

  private static CompiledDynamics make(Constructor<?> constructor, double[] parameters) {
    try {
      return (CompiledDynamics)
          Objects.requireNonNull(constructor.newInstance((Object) parameters));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("The compiled equations cannot be made", e);
    }
  }

  private void writeConstructor() {
    MethodVisitor code = open("<init>", "([D)V");
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, PARENT, "<init>", "()V", false);
    for (int node = 0; node < graph.size(); node++) {
      if (!graph.changes(node) && !(graph.node(node) instanceof ExpressionGraph.Literal)) {
        type.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, field(node), "D", null, null)
            .visitEnd();
        code.visitVarInsn(Opcodes.ALOAD, 0);
        evaluate(code, graph.node(node));
        code.visitFieldInsn(Opcodes.PUTFIELD, NAME, field(node), "D");
      }
    }
    close(code, Opcodes.RETURN);
  }

  /** Each method fills in as many slopes as it has room for, and calls the next. */
  private void writeDerivatives(List<Integer> slopes, int from) {
    int to = from + 1;
    while (to < slopes.size()
        && graph.dependencies(slopes.subList(from, to + 1)).cardinality() <= NODES_IN_METHOD) {
      to++;
    }
    MethodVisitor code =
        filling(from == 0 ? "derivatives" : "derivatives" + from, slopes.subList(from, to), from);
    if (to < slopes.size()) {
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitVarInsn(Opcodes.ALOAD, ARRAY_SLOT);
      code.visitVarInsn(Opcodes.DLOAD, STIMULUS_SLOT);
      code.visitVarInsn(Opcodes.ALOAD, RESULT_SLOT);
      code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, NAME, "derivatives" + to, FILLING, false);
      writeDerivatives(slopes, to);
    }
    close(code, Opcodes.RETURN);
  }

  /** {@link EulerLoop#run}, with each variable in a local one. */
  private void writeLoop(List<Integer> slopes, int lead, IntPredicate noisy) {
    MethodVisitor code = open("run", "([DD[DL" + BLOCK + ";)V");
    int free = FIRST_STATE_SLOT + 2 * slopes.size();
    code.visitVarInsn(Opcodes.DLOAD, STIMULUS_SLOT);
    code.visitVarInsn(Opcodes.DSTORE, STEP_SLOT);
    for (int i = 0; i < slopes.size(); i++) {
      evaluate(code, new ExpressionGraph.State(i));
      code.visitVarInsn(Opcodes.DSTORE, FIRST_STATE_SLOT + 2 * i);
    }
    inLoop = true;
    Label again = new Label();
    code.visitLabel(again);
    code.visitVarInsn(Opcodes.ALOAD, BLOCK_SLOT);
    code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, BLOCK, "stimulus", "()D", false);
    code.visitVarInsn(Opcodes.DSTORE, STIMULUS_SLOT);
    compute(code, slopes, free);
    for (int i = 0; i < slopes.size(); i++) {
      writeStep(code, i, slopes.get(i), noisy.test(i));
    }
    compute(code, List.of(lead), free);
    code.visitVarInsn(Opcodes.ALOAD, BLOCK_SLOT);
    load(code, lead);
    code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, BLOCK, "continues", "(D)Z", false);
    code.visitJumpInsn(Opcodes.IFNE, again);
    for (int i = 0; i < slopes.size(); i++) {
      code.visitVarInsn(Opcodes.ALOAD, ARRAY_SLOT);
      code.visitIntInsn(Opcodes.SIPUSH, i);
      evaluate(code, new ExpressionGraph.State(i));
      code.visitInsn(Opcodes.DASTORE);
    }
    inLoop = false;
    close(code, Opcodes.RETURN);
  }

  private void writeStep(MethodVisitor code, int variable, int slope, boolean noisy) {
    evaluate(code, new ExpressionGraph.State(variable));
    code.visitVarInsn(Opcodes.DLOAD, STEP_SLOT);
    load(code, slope);
    code.visitInsn(Opcodes.DMUL);
    if (noisy) {
      code.visitVarInsn(Opcodes.ALOAD, BLOCK_SLOT);
      code.visitVarInsn(Opcodes.ALOAD, NOISE_SLOT);
      code.visitIntInsn(Opcodes.SIPUSH, variable);
      code.visitInsn(Opcodes.DALOAD);
      code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, BLOCK, "noiseTerm", "(D)D", false);
      code.visitInsn(Opcodes.DADD);
    }
    code.visitInsn(Opcodes.DADD);
    code.visitVarInsn(Opcodes.DSTORE, FIRST_STATE_SLOT + 2 * variable);
  }

  private MethodVisitor filling(String name, List<Integer> outputs, int firstIndex) {
    MethodVisitor code = open(name, FILLING);
    compute(code, outputs, FIRST_FREE_SLOT);
    for (int i = 0; i < outputs.size(); i++) {
      code.visitVarInsn(Opcodes.ALOAD, RESULT_SLOT);
      code.visitIntInsn(Opcodes.SIPUSH, firstIndex + i);
      load(code, outputs.get(i));
      code.visitInsn(Opcodes.DASTORE);
    }
    return code;
  }

  private void compute(MethodVisitor code, List<Integer> outputs, int firstSlot) {
    int slot = firstSlot;
    for (int node : graph.dependencies(outputs).stream().filter(graph::changes).toArray()) {
      evaluate(code, graph.node(node));
      code.visitVarInsn(Opcodes.DSTORE, slot);
      slots[node] = slot;
      slot += 2;
    }
  }

  private void evaluate(MethodVisitor code, ExpressionGraph.Node node) {
    if (node instanceof ExpressionGraph.Applied applied) {
      applied.operands().forEach(operand -> load(code, operand));
      applied.operation().emit(code);
    } else if (node instanceof ExpressionGraph.Stimulus) {
      code.visitVarInsn(Opcodes.DLOAD, STIMULUS_SLOT);
    } else if (inLoop && node instanceof ExpressionGraph.State state) {
      code.visitVarInsn(Opcodes.DLOAD, FIRST_STATE_SLOT + 2 * state.variable());
    } else {
      // The array is the state in a method, and the parameters in the constructor.
      code.visitVarInsn(Opcodes.ALOAD, ARRAY_SLOT);
      code.visitIntInsn(
          Opcodes.SIPUSH,
          node instanceof ExpressionGraph.State state
              ? state.variable()
              : ((ExpressionGraph.ParameterValue) node).parameter());
      code.visitInsn(Opcodes.DALOAD);
    }
  }

  private void load(MethodVisitor code, int node) {
    if (graph.node(node) instanceof ExpressionGraph.Literal literal) {
      code.visitLdcInsn(literal.value());
    } else if (graph.changes(node)) {
      code.visitVarInsn(Opcodes.DLOAD, slots[node]);
    } else {
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitFieldInsn(Opcodes.GETFIELD, NAME, field(node), "D");
    }
  }

  private static String field(int node) {
    return "node" + node;
  }

  private MethodVisitor open(String name, String descriptor) {
    MethodVisitor code = type.visitMethod(Opcodes.ACC_PUBLIC, name, descriptor, null, null);
    code.visitCode();
    return code;
  }

  private static void close(MethodVisitor code, int returning) {
    code.visitInsn(returning);
    code.visitMaxs(0, 0);
    code.visitEnd();
  }
}
