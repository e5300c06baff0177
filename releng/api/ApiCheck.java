import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares a built product's API with the stored baseline, or renews that. The API is what is
 * public or protected in the packages that are exported to all.
 *
 * <p>Usage: {@code java releng/api/ApiCheck.java check|renew PLUGINS-FOLDER BASELINE}
 */
public final class ApiCheck {
  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]|\"[^\"]*\")+");
  private static final Pattern VERSION = Pattern.compile(";version=\"(\\d+\\.\\d+\\.\\d+)\"");
  private static final Pattern OWN_TYPE = Pattern.compile("(org\\.rivalry[a-z.]*)\\.[A-Z][\\w$]*");

  /** Only the product implements these, so a new method breaks no plug-in. */
  private static final Set<String> NOT_FOR_IMPLEMENTING = Set.of("ExperimentInput");

  /**
   * A package's version, and a line for each type and member, which begins with the type's name.
   */
  private record Surface(String version, Set<String> lines) {
    int part(int index) {
      return Integer.parseInt(version.split("\\.")[index]);
    }
  }

  private final Map<String, Surface> current = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();

  public static void main(String[] arguments) throws Exception {
    if (arguments.length != 3 || !List.of("check", "renew").contains(arguments[0])) {
      System.err.println("Usage: java ApiCheck.java check|renew PLUGINS-FOLDER BASELINE");
      System.exit(2);
    }
    boolean renewing = arguments[0].equals("renew");
    Path baseline = Path.of(arguments[2]);
    ApiCheck api = new ApiCheck();
    api.readProduct(Path.of(arguments[1]));
    api.findLeaks();
    if (!renewing || Files.exists(baseline)) {
      api.compare(parse(baseline), renewing);
    }
    if (!api.faults.isEmpty()) {
      api.faults.forEach(fault -> System.err.println("api: " + fault));
      System.exit(1);
    }
    if (renewing) {
      api.write(baseline);
    }
    System.err.println(
        "api: " + api.current.size() + " packages are as in " + baseline.getFileName() + ".");
  }

  private void readProduct(Path plugins) throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (Path bundle : list(plugins)) {
      classPath.add(bundle.toUri().toURL());
    }
    try (URLClassLoader loader = new URLClassLoader(classPath.toArray(URL[]::new))) {
      for (Path bundle : list(plugins)) {
        if (!bundle.getFileName().toString().startsWith("org.rivalry.")) {
          continue;
        }
        try (FileSystem jar =
            Files.isDirectory(bundle) ? null : FileSystems.newFileSystem(bundle)) {
          readBundle(jar == null ? bundle : jar.getPath("/"), loader);
        }
      }
    }
  }

  private void readBundle(Path root, ClassLoader loader) throws Exception {
    String exports =
        new Manifest(Files.newInputStream(root.resolve("META-INF/MANIFEST.MF")))
            .getMainAttributes()
            .getValue("Export-Package");
    for (Matcher clause = CLAUSE.matcher(exports == null ? "" : exports); clause.find(); ) {
      String name = clause.group().split(";")[0].strip();
      Matcher version = VERSION.matcher(clause.group());
      if (clause.group().contains("x-friends")) {
        continue;
      }
      if (!version.find()) {
        faults.add(name + " is exported to all with no version.");
        continue;
      }
      Set<String> lines = new TreeSet<>();
      for (Path file : list(root.resolve(name.replace('.', '/')))) {
        String simple = file.getFileName().toString();
        if (simple.endsWith(".class")) {
          describe(Class.forName(name + "." + simple.replace(".class", ""), false, loader), lines);
        }
      }
      current.put(name, new Surface(version.group(1), lines));
    }
  }

  private static void describe(Class<?> type, Set<String> lines) {
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      if (!isVisible(outer.getModifiers())) {
        return;
      }
    }
    String name = type.getName().substring(type.getPackageName().length() + 1);
    lines.add(
        name
            + ": "
            + (type.isSealed() && !type.isEnum() ? "sealed " : "")
            + type.toGenericString().replace(type.getName(), name));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> lines.add(name + ": is a " + parent.getTypeName()));
    Stream.of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .<Member>flatMap(Stream::of)
        .filter(
            member ->
                isVisible(member.getModifiers()) && !member.isSynthetic() && !isOfObject(member))
        .forEach(member -> lines.add(name + ": " + signature(member)));
  }

  private static String signature(Member member) {
    String modifiers =
        Modifier.toString(
            member.getModifiers()
                & (Modifier.PUBLIC
                    | Modifier.PROTECTED
                    | Modifier.STATIC
                    | Modifier.FINAL
                    | Modifier.ABSTRACT));
    if (member instanceof Field field) {
      return modifiers + " " + field.getGenericType().getTypeName() + " " + field.getName();
    }
    Executable call = (Executable) member;
    String head =
        call instanceof Constructor
            ? "new"
            : ((Method) call).getGenericReturnType().getTypeName() + " " + call.getName();
    String thrown = names(call.getGenericExceptionTypes());
    return modifiers
        + " "
        + head
        + "("
        + names(call.getGenericParameterTypes())
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private void findLeaks() {
    current.forEach(
        (name, surface) -> {
          for (String line : surface.lines()) {
            for (Matcher type = OWN_TYPE.matcher(line); type.find(); ) {
              Surface home = current.get(type.group(1));
              if (home == null
                  || !hasType(home, type.group().substring(type.group(1).length() + 1))) {
                faults.add(name + "." + line + "\n  shows " + type.group() + ", which is not API.");
              }
            }
          }
        });
  }

  private void compare(Map<String, Surface> baseline, boolean renewing) {
    baseline.keySet().stream()
        .filter(name -> !current.containsKey(name))
        .forEach(name -> faults.add(name + " is no longer exported."));
    current.forEach(
        (name, now) -> {
          Surface before = baseline.get(name);
          if (before != null) {
            compare(name, before, now, renewing);
          } else if (!renewing) {
            faults.add(name + " is newly exported. If that is meant, renew the baseline.");
          }
        });
  }

  private void compare(String name, Surface before, Surface now, boolean renewing) {
    List<String> changes = new ArrayList<>();
    before.lines().stream()
        .filter(line -> !now.lines().contains(line))
        .forEach(line -> changes.add("- " + line));
    boolean breaks = !changes.isEmpty();
    for (String line : now.lines()) {
      if (!before.lines().contains(line)) {
        String type = line.split(":")[0];
        changes.add("+ " + line);
        breaks |=
            line.contains(" abstract ")
                && hasType(before, type)
                && !NOT_FOR_IMPLEMENTING.contains(type);
      }
    }
    boolean raised =
        now.part(0) > before.part(0)
            || !breaks && now.part(0) == before.part(0) && now.part(1) > before.part(1);
    if (changes.isEmpty() && now.version().equals(before.version()) || renewing && raised) {
      return;
    }
    faults.add(
        name
            + (breaks ? " breaks existing plug-ins" : " has changed")
            + ". Undo that, or raise its "
            + (breaks ? "major" : "minor")
            + " version above "
            + before.version()
            + " and renew the baseline."
            + changes.stream().map(change -> "\n  " + change).collect(Collectors.joining()));
  }

  private void write(Path baseline) throws IOException {
    StringBuilder text = new StringBuilder();
    current.forEach(
        (name, surface) -> {
          text.append(name + " " + surface.version() + "\n");
          surface.lines().forEach(line -> text.append("  " + line + "\n"));
        });
    Files.writeString(baseline, text);
  }

  private static Map<String, Surface> parse(Path baseline) throws IOException {
    Map<String, Surface> packages = new TreeMap<>();
    Set<String> lines = new TreeSet<>();
    for (String line : Files.readAllLines(baseline)) {
      if (line.startsWith(" ")) {
        lines.add(line.strip());
      } else {
        lines = new TreeSet<>();
        packages.put(line.split(" ")[0], new Surface(line.split(" ")[1], lines));
      }
    }
    return packages;
  }

  private static boolean hasType(Surface surface, String type) {
    return surface.lines().stream().anyMatch(line -> line.startsWith(type + ":"));
  }

  private static boolean isOfObject(Member member) {
    return member instanceof Method
        && Set.of("equals", "hashCode", "toString").contains(member.getName());
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
