package org.risplanner;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The types that docs/architecture.md promises to Java programs, with their signatures. */
public final class PromisedApi {
  private static final List<String> ENTRY_POINTS =
      List.of(
          "io.PlanFiles",
          "io.ChannelFiles",
          "analysis.Evaluator",
          "advisor.Optimiser",
          "beamforming.Solver");
  private static final Pattern OWN_TYPE = Pattern.compile("org\\.risplanner\\.[a-z.]+[A-Z][\\w$]*");

  /** Kept, because reading the classes takes seconds. */
  private static List<Class<?>> publicTypes;

  private PromisedApi() {}

  /** Prints the list that a release adds to src/test/resources/api. */
  public static void main(String[] arguments) throws ClassNotFoundException {
    signatures().values().forEach(lines -> lines.forEach(System.out::println));
  }

  /** The entry points and the package plan, and every type that their signatures lead to. */
  static Map<String, List<String>> signatures() throws ClassNotFoundException {
    Deque<String> waiting = new ArrayDeque<>();
    ENTRY_POINTS.forEach(name -> waiting.add("org.risplanner." + name));
    publicTypes()
        .filter(type -> type.getPackageName().equals("org.risplanner.plan") && !isInternal(type))
        .forEach(type -> waiting.add(type.getName()));
    Map<String, List<String>> found = new TreeMap<>();
    while (!waiting.isEmpty()) {
      String name = waiting.remove();
      if (!found.containsKey(name)) {
        List<String> lines = signatures(Class.forName(name));
        found.put(
            name,
            lines.stream()
                .map(
                    line ->
                        line.replaceAll("java\\.(lang|util)\\.(?=[A-Z])|org\\.risplanner\\.", ""))
                .toList());
        for (Matcher type = OWN_TYPE.matcher(String.join(" ", lines)); type.find(); ) {
          waiting.add(type.group());
        }
      }
    }
    return found;
  }

  private static List<String> signatures(Class<?> type) {
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Arrays.stream(type.getGenericInterfaces()))
            .filter(parent -> !List.of(Object.class, Record.class).contains(parent))
            .map(parent -> type.getName() + " is a " + parent.getTypeName());
    Stream<String> fields =
        Arrays.stream(type.getDeclaredFields())
            .filter(field -> Modifier.isPublic(field.getModifiers()) && !isMarked(field))
            .map(Field::toGenericString);
    Stream<String> calls =
        Stream.<Executable>concat(
                Arrays.stream(type.getConstructors()), Arrays.stream(type.getDeclaredMethods()))
            .filter(
                call ->
                    Modifier.isPublic(call.getModifiers())
                        && !call.isSynthetic()
                        && !isMarked(call))
            .filter(call -> !List.of("equals", "hashCode", "toString").contains(call.getName()))
            .map(Executable::toGenericString);
    return Stream.concat(
            Stream.of(type.toGenericString()),
            Stream.of(supertypes, fields, calls).flatMap(lines -> lines.sorted()))
        .map(line -> line.replaceFirst("^public ", ""))
        .toList();
  }

  /** Without the tests, whichever folder the build uses. */
  static JavaClasses mainClasses() {
    return new ClassFileImporter()
        .withImportOption(location -> !location.contains("test-classes"))
        .importPackages("org.risplanner");
  }

  /** Those that a program outside the planner can name. */
  static Stream<Class<?>> publicTypes() {
    if (publicTypes == null) {
      publicTypes =
          mainClasses().stream()
              .<Class<?>>map(JavaClass::reflect)
              .filter(PromisedApi::isPublic)
              .toList();
    }
    return publicTypes.stream();
  }

  private static boolean isPublic(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
  }

  static boolean isInternal(Class<?> type) {
    return type != null
        && (isMarked(type) || isMarked(type.getPackage()) || isInternal(type.getEnclosingClass()));
  }

  private static boolean isMarked(AnnotatedElement element) {
    API mark = element.getAnnotation(API.class);
    return mark != null && mark.status() == API.Status.INTERNAL;
  }
}
