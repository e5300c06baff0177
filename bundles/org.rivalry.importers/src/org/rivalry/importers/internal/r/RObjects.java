package org.rivalry.importers.internal.r;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.rivalry.common.BadInputException;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.DamagedFileException;
import org.rivalry.importers.internal.Limits;

/** Reads R's serialisation, versions 2 and 3. The numbers of the types are R's own. */
final class RObjects {
  private static final int SYMBOL = 1;
  private static final int PAIRLIST = 2;
  private static final int CLOSURE = 3;
  private static final int ENVIRONMENT = 4;
  private static final int PROMISE = 5;
  private static final int CALL = 6;
  private static final int SPECIAL = 7;
  private static final int BUILTIN = 8;
  private static final int STRING = 9;
  private static final int LOGICALS = 10;
  private static final int INTEGERS = 13;
  private static final int DOUBLES = 14;
  private static final int COMPLEX = 15;
  private static final int STRINGS = 16;
  private static final int DOTS = 17;
  private static final int LIST = 19;
  private static final int EXPRESSIONS = 20;
  private static final int BYTECODE = 21;
  private static final int POINTER = 22;
  private static final int WEAK_REFERENCE = 23;
  private static final int RAW = 24;
  private static final int S4 = 25;
  private static final int ALTREP = 238;
  private static final int PAIRLIST_WITH_ATTRIBUTES = 239;
  private static final int CALL_WITH_ATTRIBUTES = 240;
  private static final int BASE_ENVIRONMENT = 241;
  private static final int EMPTY_ENVIRONMENT = 242;
  private static final int SHARED_CODE_AGAIN = 243;
  private static final int SHARED_CODE = 244;
  private static final int PERSISTENT = 247;
  private static final int PACKAGE = 248;
  private static final int NAMESPACE = 249;
  private static final int BASE_NAMESPACE = 250;
  private static final int MISSING_ARGUMENT = 251;
  private static final int UNBOUND = 252;
  private static final int GLOBAL_ENVIRONMENT = 253;
  private static final int NULL = 254;
  private static final int REFERENCE = 255;

  private static final int TYPE_MASK = 0xff;
  private static final int HAS_ATTRIBUTES = 1 << 9;
  private static final int HAS_TAG = 1 << 10;
  private static final int IS_LATIN_1 = 1 << 14;
  private static final int IS_UTF_8 = 1 << 15;
  private static final int DEEPEST = 500;

  /** What an object costs in memory, so that endless small ones run into the limit. */
  private static final int BYTES_PER_OBJECT = 48;

  private static final Charset WESTERN = Charset.forName("windows-1252");

  private final RInput in;
  private final ImportLog log;
  private final List<RValue> references = new ArrayList<>();
  private Optional<Charset> nativeEncoding = Optional.empty();
  private int depth;
  private long objects;

  private RObjects(RInput in, ImportLog log) {
    this.in = in;
    this.log = log;
  }

  static RValue read(RInput in, DataOptions options, ImportLog log) throws IOException {
    RObjects reader = new RObjects(in, log);
    int version = in.integer();
    if (version != 2 && version != 3) {
      throw new BadInputException(
          "",
          "It says that it is in version " + version + " of R's format; 2 and 3 are read.",
          "Save it again in R with version = 3.");
    }
    // The versions of R that wrote it, and that can read it.
    in.integers(2);
    String named =
        version == 3 ? new String(in.string(in.length()), StandardCharsets.US_ASCII) : "";
    String given = options.text(Setting.ENCODING);
    reader.nativeEncoding = charset(given.isEmpty() ? named : given);
    return reader.next();
  }

  /** The plain C locale says nothing of the bytes past ASCII. */
  private static Optional<Charset> charset(String name) {
    return name.matches("\\w[-\\w.]*") && !name.startsWith("_") && Charset.isSupported(name)
        ? Optional.of(Charset.forName(name)).filter(set -> !set.equals(StandardCharsets.US_ASCII))
        : Optional.empty();
  }

  private RValue next() throws IOException {
    return object(in.integer());
  }

  private RValue object(int flags) throws IOException {
    descend();
    RValue value =
        switch (flags & TYPE_MASK) {
          case NULL,
              EMPTY_ENVIRONMENT,
              BASE_ENVIRONMENT,
              GLOBAL_ENVIRONMENT,
              UNBOUND,
              MISSING_ARGUMENT,
              BASE_NAMESPACE ->
              RValue.NULL;
          case REFERENCE -> reference(flags >>> Byte.SIZE);
          case SYMBOL -> addReference(RValue.ofTexts(List.of(string(in.integer()))));
          case PERSISTENT, PACKAGE, NAMESPACE -> skipName();
          case ENVIRONMENT -> skipEnvironment();
          case PAIRLIST -> pairs(flags);
          case CALL, CLOSURE, PROMISE, DOTS -> {
            pairs(flags);
            yield RValue.NULL;
          }
          case ALTREP -> Altrep.expand(next(), next(), byName(next()));
          default -> vector(flags);
        };
    depth--;
    return value;
  }

  private void descend() {
    if (++depth > DEEPEST) {
      throw new BadInputException(
          "",
          "Its objects are nested more than " + DEEPEST + " deep, which is the limit.",
          "Save the data frame alone, with saveRDS.");
    }
    Limits.checkUnpacked((double) ++objects * BYTES_PER_OBJECT);
    log.stopIfCancelled();
  }

  private RValue vector(int flags) throws IOException {
    int type = flags & TYPE_MASK;
    if (type == DOUBLES) {
      int length = in.length();
      IntToLongFunction bits = in.doubleBits(length);
      return doubles(length, bits, attributes(flags));
    }
    RValue.Content content =
        switch (type) {
          case LOGICALS, INTEGERS -> {
            int length = in.length();
            yield new RValue.Numeric(length, in.integers(length), type == LOGICALS);
          }
          case STRINGS -> strings();
          case STRING -> RValue.ofTexts(List.of(string(flags))).content();
          case LIST, EXPRESSIONS -> new RValue.Items(readItems(in.length()));
          default -> skip(type);
        };
    return new RValue(content, attributes(flags));
  }

  private static RValue doubles(
      int length, IntToLongFunction bits, Map<String, RValue> attributes) {
    RValue plain =
        new RValue(
            new RValue.Numeric(length, i -> Double.longBitsToDouble(bits.applyAsLong(i)), false),
            attributes);
    if (!plain.inherits("integer64")) {
      return plain;
    }
    return new RValue(
        new RValue.Text(
            length,
            i -> bits.applyAsLong(i) == Long.MIN_VALUE ? "" : Long.toString(bits.applyAsLong(i))),
        attributes);
  }

  private RValue.Content skip(int type) throws IOException {
    switch (type) {
      case COMPLEX -> in.doubleBits(2 * in.length());
      case RAW -> in.skipRaw(in.length());
      case SPECIAL, BUILTIN -> in.string(in.length());
      case WEAK_REFERENCE -> addReference(RValue.NULL);
      case POINTER -> {
        addReference(RValue.NULL);
        readItems(2);
      }
      case BYTECODE -> {
        in.integer();
        skipBytecode();
      }
      case S4 -> {}
      default -> throw new DamagedFileException("an object is of no type that R has");
    }
    return RValue.NULL.content();
  }

  private RValue.Content strings() throws IOException {
    int length = in.length();
    List<String> texts = new ArrayList<>();
    Map<String, String> shared = new HashMap<>();
    for (int i = 0; i < length; i++) {
      log.stopIfCancelled();
      texts.add(shared.computeIfAbsent(string(in.integer()), first -> first));
    }
    return RValue.ofTexts(texts).content();
  }

  private String string(int flags) throws IOException {
    if ((flags & TYPE_MASK) != STRING) {
      throw new DamagedFileException("something else stands where text should");
    }
    int length = in.integer();
    byte[] bytes = length == -1 ? new byte[0] : in.string(length);
    if ((flags & (IS_LATIN_1 | IS_UTF_8)) != 0) {
      return new String(bytes, (flags & IS_UTF_8) != 0 ? StandardCharsets.UTF_8 : WESTERN);
    }
    String text = new String(bytes, nativeEncoding.orElse(StandardCharsets.UTF_8));
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    log.guess(Setting.ENCODING, "windows-1252", "Some text is read as windows-1252.");
    return new String(bytes, WESTERN);
  }

  private List<RValue> readItems(int count) throws IOException {
    List<RValue> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(next());
    }
    return items;
  }

  /** A chain of pairs, as a list with its tags for names. Its end may be a value too. */
  private RValue pairs(int first) throws IOException {
    List<RValue> items = new ArrayList<>();
    List<String> names = new ArrayList<>();
    int flags = first;
    do {
      attributes(flags);
      names.add((flags & HAS_TAG) == 0 ? "" : next().text(0));
      items.add(next());
      flags = in.integer();
    } while ((flags & TYPE_MASK) == PAIRLIST);
    if ((flags & TYPE_MASK) != NULL) {
      items.add(object(flags));
    }
    return new RValue(new RValue.Items(items), Map.of("names", RValue.ofTexts(names)));
  }

  private Map<String, RValue> attributes(int flags) throws IOException {
    return (flags & HAS_ATTRIBUTES) == 0 ? Map.of() : byName(next());
  }

  private static Map<String, RValue> byName(RValue pairs) {
    Map<String, RValue> named = new HashMap<>();
    for (int i = 0; i < pairs.items().size(); i++) {
      named.put(pairs.name(i), pairs.item(i));
    }
    return named;
  }

  private RValue reference(int packed) throws IOException {
    int number = packed == 0 ? in.integer() : packed;
    if (number < 1 || number > references.size()) {
      throw new DamagedFileException("an object refers to nothing");
    }
    return references.get(number - 1);
  }

  private RValue addReference(RValue value) {
    references.add(value);
    return value;
  }

  private RValue skipName() throws IOException {
    in.integer();
    strings();
    return addReference(RValue.NULL);
  }

  /** Whether it is locked; then its parent, its variables in two forms, and its attributes. */
  private RValue skipEnvironment() throws IOException {
    in.integer();
    addReference(RValue.NULL);
    readItems(4);
    return RValue.NULL;
  }

  /** The instructions, and then their constants. */
  private void skipBytecode() throws IOException {
    descend();
    next();
    for (int left = in.length(); left > 0; left--) {
      int type = in.integer();
      if (type == BYTECODE) {
        skipBytecode();
      } else {
        skipCode(type);
      }
    }
    depth--;
  }

  private void skipCode(int first) throws IOException {
    descend();
    int type = first;
    while (type == SHARED_CODE || isPairOfCode(type)) {
      if (type == SHARED_CODE) {
        in.integer();
        type = in.integer();
      }
      // Its attributes, if it has any, and its tag.
      readItems(type == CALL_WITH_ATTRIBUTES || type == PAIRLIST_WITH_ATTRIBUTES ? 2 : 1);
      skipCode(in.integer());
      type = in.integer();
    }
    if (type == SHARED_CODE_AGAIN) {
      in.integer();
    } else {
      next();
    }
    depth--;
  }

  private static boolean isPairOfCode(int type) {
    return type == CALL
        || type == PAIRLIST
        || type == CALL_WITH_ATTRIBUTES
        || type == PAIRLIST_WITH_ATTRIBUTES;
  }
}
