package dev.sheaf.spark.bridge;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.spark.api.python.PythonUtils;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import scala.collection.JavaConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/** Converts collections, and calls the methods whose descriptors name a {@code Seq}. */
final class Scala {
  private Scala() {}

  /**
   * Calls a public method by name. {@code Seq} is another class in Scala 2.13, so it cannot be
   * linked.
   */
  static Object call(Object target, String name, Object... arguments) {
    return invoke(target.getClass().getMethods(), target, name, arguments);
  }

  static Object callPrivate(Object target, String name, Object... arguments) {
    return invoke(target.getClass().getDeclaredMethods(), target, name, arguments);
  }

  private static Object invoke(Method[] methods, Object target, String name, Object[] arguments) {
    for (Method method : methods) {
      if (method.getName().equals(name)
          && method.getParameterCount() == arguments.length
          && method.trySetAccessible()) {
        try {
          return method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
          throw unwrapped(e);
        }
      }
    }
    throw lacking(target.getClass().getName() + "." + name);
  }

  /** Constructs the first of these classes that Spark has. */
  static Object make(List<String> classNames, Object... arguments) {
    for (String name : classNames) {
      try {
        for (Constructor<?> constructor : Class.forName(name).getConstructors()) {
          if (constructor.getParameterCount() == arguments.length) {
            return constructor.newInstance(arguments);
          }
        }
      } catch (ClassNotFoundException e) {
        // This Spark has the class under one of the other names.
      } catch (ReflectiveOperationException e) {
        throw unwrapped(e);
      }
    }
    throw lacking(classNames.get(0));
  }

  private static RuntimeException unwrapped(ReflectiveOperationException e) {
    Throwable cause = e.getCause() == null ? e : e.getCause();
    return cause instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(cause);
  }

  private static IllegalStateException lacking(String member) {
    return new IllegalStateException(
        "This Spark has no " + member + ". Use a version that Sheaf supports.");
  }

  /** Visits each node before its children. */
  static void forEachNode(LogicalPlan plan, Consumer<LogicalPlan> visitor) {
    plan.foreach(
        new AbstractFunction1<LogicalPlan, BoxedUnit>() {
          @Override
          public BoxedUnit apply(LogicalPlan node) {
            visitor.accept(node);
            return BoxedUnit.UNIT;
          }
        });
  }

  static <T> List<T> list(Object seq, Class<T> type) {
    List<T> list = new ArrayList<>();
    scala.collection.Iterator<?> items = ((scala.collection.Iterable<?>) seq).iterator();
    while (items.hasNext()) {
      list.add(type.cast(items.next()));
    }
    return list;
  }

  /** A list, which is a {@code Seq} in both senses. */
  @SuppressWarnings("unchecked") // Nil is a list of any type.
  static <T> scala.collection.immutable.List<T> seq(List<T> items) {
    var seq = (scala.collection.immutable.List<T>) (Object) scala.collection.immutable.Nil$.MODULE$;
    for (int i = items.size() - 1; i >= 0; i--) {
      seq = new scala.collection.immutable.$colon$colon<>(items.get(i), seq);
    }
    return seq;
  }

  /** Options with their keys as the user spelt them, which Hadoop's settings need. */
  static Map<String, String> options(scala.collection.immutable.Map<String, String> options) {
    scala.collection.immutable.Map<String, String> original =
        options instanceof org.apache.spark.sql.catalyst.util.CaseInsensitiveMap<String> map
            ? map.originalMap()
            : options;
    Map<String, String> result = new HashMap<>();
    scala.collection.Iterator<scala.Tuple2<String, String>> entries = original.iterator();
    while (entries.hasNext()) {
      scala.Tuple2<String, String> entry = entries.next();
      result.put(entry._1(), entry._2());
    }
    return result;
  }

  static <T> scala.collection.Iterator<T> iterator(Iterator<T> items) {
    return JavaConverters.asScalaIterator(items);
  }

  /** The options with more on top. */
  static scala.collection.immutable.Map<String, String> with(
      scala.collection.immutable.Map<String, String> options, Map<String, String> more) {
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(options(options));
    all.putAll(more);
    return PythonUtils.toScalaMap(all);
  }
}
