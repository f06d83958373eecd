package dev.sheaf.benchmarks;

import java.util.List;
import java.util.function.Function;

/** A row of the memory table. To add one, list it in {@link #ALL}. */
record MemoryCase(String name, Function<Arguments, Workload> workload) {
  static final List<MemoryCase> ALL =
      List.of(
          new MemoryCase("tenth", arguments -> Workload.orders(arguments.rows() / 10)),
          new MemoryCase("rows", arguments -> Workload.orders(arguments.rows())),
          new MemoryCase(
              "strings", arguments -> ScatteredStrings.workload(arguments.stringMegabytes())));

  static List<String> names() {
    return ALL.stream().map(MemoryCase::name).toList();
  }

  static MemoryCase named(String name) {
    return ALL.get(names().indexOf(name));
  }
}
