package dev.sheaf.spark.bridge;

/** A V2 table over files, whose cached results a write to them outdates. */
public interface ListsFiles {
  FileListing listing();
}
