package dev.sheaf.mutation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A sound workbook, as the parts inside it and the way to pack them.
 *
 * @param name its file name
 * @param options alternating names and values to read it with
 */
record Fixture(
    String name,
    Map<String, byte[]> parts,
    Packer<Map<String, byte[]>> packer,
    List<String> options) {
  interface Packer<T> {
    byte[] pack(T content) throws IOException;
  }

  static Fixture ofParts(
      String name,
      Map<String, byte[]> parts,
      Packer<Map<String, byte[]>> packer,
      String... options) {
    return new Fixture(name, parts, packer, List.of(options));
  }

  static Fixture ofStream(String name, byte[] content, Packer<byte[]> packer, String... options) {
    return ofParts(name, Map.of(name, content), parts -> packer.pack(parts.get(name)), options);
  }

  static Fixture ofFile(String name, byte[] content, String... options) {
    return ofStream(name, content, bytes -> bytes, options);
  }

  byte[] bytes() throws IOException {
    return packer.pack(parts);
  }

  /**
   * Spoils the file, or more often a part before it is packed, so that checksums and offsets hold.
   */
  byte[] mutant(long seed) throws IOException {
    Mutator mutator = new Mutator(seed);
    if (mutator.below(4) == 0) {
      byte[] file = bytes();
      return mutator.mutate(file, file);
    }
    List<String> names = new ArrayList<>(parts.keySet());
    // Sheets hold the most kinds of content, so they are picked more often.
    parts.keySet().stream()
        .filter(part -> part.contains("worksheets/sheet"))
        .forEach(part -> names.addAll(List.of(part, part)));
    Map<String, byte[]> changed = new LinkedHashMap<>(parts);
    String name = mutator.oneOf(names);
    changed.put(name, mutator.mutate(parts.get(name), parts.get(mutator.oneOf(names))));
    return packer.pack(changed);
  }
}
