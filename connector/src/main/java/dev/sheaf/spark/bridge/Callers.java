package dev.sheaf.spark.bridge;

/** Tells which part of Spark is asking, where its interfaces do not. */
final class Callers {
  private static final int MOST_FRAMES = 24;

  private Callers() {}

  static boolean include(String className, String methodName) {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .limit(MOST_FRAMES)
                    .anyMatch(
                        frame ->
                            frame.getMethodName().equals(methodName)
                                && frame.getClassName().endsWith(className)));
  }
}
