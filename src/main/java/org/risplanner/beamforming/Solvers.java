package org.risplanner.beamforming;

import java.io.File;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.Method;
import org.risplanner.plan.SolverSettings;

/**
 * The solvers that are installed: the planner's own, and those on the class path or in {@value
 * #VARIABLE}.
 */
@API(status = API.Status.INTERNAL)
public final class Solvers {
  /**
   * The environment variable that lists further jars and folders of classes, as a class path does.
   */
  public static final String VARIABLE = "RISPLANNER_PLUGINS";

  private static final int MOST_FAILURES = 20;
  private static final Map<String, Solver> BY_KEY = new LinkedHashMap<>();

  /** Why some could not be loaded. The others still work. */
  private static final List<String> FAILURES = new ArrayList<>();

  static {
    Iterator<Solver> found = ServiceLoader.load(Solver.class, loader()).iterator();
    boolean more = true;
    while (more && FAILURES.size() < MOST_FAILURES) {
      more = addNext(found);
    }
  }

  private Solvers() {}

  private static boolean addNext(Iterator<Solver> found) {
    try {
      if (!found.hasNext()) {
        return false;
      }
      Solver solver = found.next();
      // The planner's own come first, whatever the order of the class path.
      boolean own =
          solver.getClass().getPackageName().startsWith(Solver.class.getPackageName() + ".");
      Solver other =
          own ? BY_KEY.put(solver.key(), solver) : BY_KEY.putIfAbsent(solver.key(), solver);
      if (other != null) {
        FAILURES.add("Two solvers have the key " + solver.key() + ", and one is left out.");
      }
    } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
      FAILURES.add("A solver could not be loaded: " + broken.getMessage() + ".");
    }
    return true;
  }

  private static ClassLoader loader() {
    String listed = System.getenv().getOrDefault(VARIABLE, "");
    List<URL> places = new ArrayList<>();
    for (String name : listed.split(File.pathSeparator, -1)) {
      try {
        if (new File(name).exists()) {
          places.add(new File(name).toURI().toURL());
        } else if (!name.isEmpty()) {
          FAILURES.add(VARIABLE + " names " + name + ", which does not exist.");
        }
      } catch (MalformedURLException impossible) {
        throw new UncheckedIOException(impossible);
      }
    }
    URLClassLoader loader =
        new URLClassLoader(places.toArray(URL[]::new), Solver.class.getClassLoader());
    String services = "META-INF/services/" + Solver.class.getName();
    if (!places.isEmpty() && loader.findResource(services) == null) {
      FAILURES.add(
          "Nothing in " + listed + " has the file " + services + ", which names its solvers.");
    }
    return loader;
  }

  /** The methods' keys, and then the plug-ins'. */
  public static List<String> keys() {
    return Stream.concat(Stream.of(Method.values()).map(Method::key), BY_KEY.keySet().stream())
        .distinct()
        .toList();
  }

  /** What went wrong in loading plug-ins, in sentences. */
  public static List<String> failures() {
    return List.copyOf(FAILURES);
  }

  /**
   * The settings with the solver of this key. {@code field} names where the key came from, for a
   * refusal.
   */
  public static SolverSettings choose(SolverSettings settings, String field, String key) {
    String known =
        Keyed.parse(field, key, keys().stream().map(BY_KEY::get).toArray(Solver[]::new)).key();
    return method(known).map(settings::withMethod).orElseGet(() -> settings.withPlugin(known));
  }

  /** A solver's name for people, or the key itself if it is not installed. */
  public static String label(String key) {
    return method(key)
        .map(Method::label)
        .orElseGet(() -> BY_KEY.containsKey(key) ? BY_KEY.get(key).label() : key);
  }

  private static Optional<Method> method(String key) {
    return Stream.of(Method.values()).filter(method -> method.key().equals(key)).findFirst();
  }

  public static Solver of(SolverSettings settings) {
    Solver solver = BY_KEY.get(settings.solverKey());
    if (solver == null) {
      throw new InputException(
          String.join(
                  " ",
                  "The solver "
                      + settings.solverKey()
                      + " is not installed. Name its jar in "
                      + VARIABLE
                      + ", or choose one of "
                      + String.join(", ", keys())
                      + ".",
                  String.join(" ", FAILURES))
              .strip());
    }
    return solver;
  }
}
