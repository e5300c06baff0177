package org.rivalry.equations.compile;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** All that equations can do. Each is one instruction, or a call to a method named here. */
public enum Operation {
  ADD("+", 2, Opcodes.DADD),
  SUBTRACT("-", 2, Opcodes.DSUB),
  NEGATE("-", 1, Opcodes.DNEG),
  MULTIPLY("*", 2, Opcodes.DMUL),
  DIVIDE("/", 2, Opcodes.DDIV),
  POWER("^", 2, Math.class, "pow"),
  LESS("<", 2, Arithmetic.class, "less"),
  AT_MOST("<=", 2, Arithmetic.class, "atMost"),
  GREATER(">", 2, Arithmetic.class, "greater"),
  AT_LEAST(">=", 2, Arithmetic.class, "atLeast"),
  EQUAL("==", 2, Arithmetic.class, "equal"),
  UNEQUAL("!=", 2, Arithmetic.class, "unequal"),
  AND("&", 2, Arithmetic.class, "and"),
  OR("|", 2, Arithmetic.class, "or"),
  NOT("not", 1, Arithmetic.class, "not"),
  IF("if", 3, Arithmetic.class, "choose"),
  HEAV("heav", 1, Arithmetic.class, "heav"),
  SIGN("sign", 1, Math.class, "signum"),
  MOD("mod", 2, Arithmetic.class, "mod"),
  FLOOR("floor", 1),
  CEIL("ceil", 1),
  ABS("abs", 1),
  MIN("min", 2, Arithmetic.class, "min"),
  MAX("max", 2, Arithmetic.class, "max"),
  SQRT("sqrt", 1),
  EXP("exp", 1),
  LOG("log", 1),
  LN("ln", 1, Math.class, "log"),
  LOG10("log10", 1),
  SIN("sin", 1),
  COS("cos", 1),
  TAN("tan", 1),
  ASIN("asin", 1),
  ACOS("acos", 1),
  ATAN("atan", 1),
  ATAN2("atan2", 2),
  SINH("sinh", 1),
  COSH("cosh", 1),
  TANH("tanh", 1),
  ERF("erf", 1, Arithmetic.class, "erf"),
  ERFC("erfc", 1, Arithmetic.class, "erfc");

  private static final Set<Operation> JUMPING = EnumSet.range(LESS, CEIL);

  private final String spelling;
  private final int arity;
  private final int opcode;
  private final Class<?> owner;
  private final String method;
  private volatile @Nullable Method found;

  Operation(String spelling, int arity, int opcode) {
    this(spelling, arity, opcode, Math.class, "");
  }

  Operation(String spelling, int arity) {
    this(spelling, arity, Math.class, spelling);
  }

  Operation(String spelling, int arity, Class<?> owner, String method) {
    this(spelling, arity, Opcodes.INVOKESTATIC, owner, method);
  }

  Operation(String spelling, int arity, int opcode, Class<?> owner, String method) {
    this.spelling = spelling;
    this.arity = arity;
    this.opcode = opcode;
    this.owner = owner;
    this.method = method;
  }

  /** The names of the functions that every model has. */
  public static List<String> functions() {
    return Arrays.stream(values())
        .map(each -> each.spelling)
        .filter(name -> Character.isLetter(name.charAt(0)))
        .toList();
  }

  /** Those of a name or symbol: a minus has two. */
  static List<Operation> spelt(String spelling) {
    return Arrays.stream(values()).filter(each -> each.spelling.equals(spelling)).toList();
  }

  int arity() {
    return arity;
  }

  /** Whether its value can jump as its operands change; that of {@link #IF}, as its first does. */
  boolean jumps() {
    return JUMPING.contains(this);
  }

  void emit(MethodVisitor code) {
    if (opcode == Opcodes.INVOKESTATIC) {
      code.visitMethodInsn(
          opcode, Type.getInternalName(owner), method, "(" + "D".repeat(arity) + ")D", false);
    } else {
      code.visitInsn(opcode);
    }
  }

  /** What {@link #emit} computes. Operands beyond its arity are ignored. */
  double apply(double a, double b, double c) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case NEGATE -> -a;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case IF -> Arithmetic.choose(a, b, c);
      // A solver reads a curved target in every step, and reflection is slow for these common ones.
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case EXP -> Math.exp(a);
      case MIN -> Arithmetic.min(a, b);
      case MAX -> Arithmetic.max(a, b);
      default -> call(arity == 1 ? new Object[] {a} : new Object[] {a, b});
    };
  }

  private double call(Object[] operands) {
    try {
      Method known = found;
      if (known == null) {
        known =
            owner.getDeclaredMethod(
                method, Collections.nCopies(arity, double.class).toArray(Class<?>[]::new));
        found = known;
      }
      return (Double) Objects.requireNonNull(known.invoke(null, operands));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(spelling + " cannot be called", e);
    }
  }
}
