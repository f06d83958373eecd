package dev.sheaf.spark.bridge;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import scala.collection.JavaConverters;

/** Converts collections, and calls the methods whose descriptors name a {@code Seq}. */
final class Scala {
  private Scala() {}

  /**
   * Calls a public method by name. {@code Seq} is another class in Scala 2.13, so it cannot be
   * linked.
   */
  static Object call(Object target, String name, Object... arguments) {
    for (Method method : target.getClass().getMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
        try {
          return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
          throw e.getCause() instanceof RuntimeException cause
              ? cause
              : new IllegalStateException(e.getCause());
        } catch (IllegalAccessException e) {
          throw new IllegalStateException(e);
        }
      }
    }
    throw new IllegalStateException(
        "This Spark has no "
            + target.getClass().getName()
            + "."
            + name
            + ". Use a version that Sheaf supports.");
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
}
