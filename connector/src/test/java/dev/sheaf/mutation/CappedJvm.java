package dev.sheaf.mutation;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.mutation.Verdict.Outcome;
import dev.sheaf.workbook.SheafException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Has files read in a child JVM with a small heap, which is replaced when it dies or hangs. */
final class CappedJvm implements AutoCloseable {
  private static final String HEAP = "-Xmx96m";
  private static final String MARK = "verdict ";
  private static final Duration START_CAP = Duration.ofMinutes(2);

  private final Class<?> main;
  private final Duration timeCap;
  private Process child;
  private BlockingQueue<Verdict> verdicts;

  /** What the child does with a file. It returns the number of cells read. */
  interface Subject {
    long read(String name, byte[] file, String[] options);
  }

  /** Takes a class whose main method calls {@link #serve}. */
  CappedJvm(Class<?> main, Duration timeCap) {
    this.main = main;
    this.timeCap = timeCap;
  }

  Verdict read(String name, byte[] file, List<String> options)
      throws IOException, InterruptedException {
    if (child == null) {
      start();
    }
    DataOutputStream out = new DataOutputStream(child.getOutputStream());
    out.writeUTF(name);
    out.writeUTF(String.join("\n", options));
    out.writeInt(file.length);
    out.write(file);
    out.flush();
    Verdict verdict = verdicts.poll(timeCap.toMillis(), TimeUnit.MILLISECONDS);
    if (verdict == null) {
      verdict = new Verdict(Outcome.HANG, "no end after " + timeCap.toMillis() + " ms");
    }
    if (verdict.isFault()) {
      close();
    }
    return verdict;
  }

  private void start() throws IOException, InterruptedException {
    // Exiting keeps the code under test from catching the error and passing it off as damage.
    child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                HEAP,
                "-ea",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-OmitStackTraceInFastThrow",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName())
            .redirectErrorStream(true)
            .start();
    BlockingQueue<Verdict> queue = new LinkedBlockingQueue<>();
    BufferedReader output = child.inputReader(UTF_8);
    Thread listener = new Thread(() -> listen(output, queue), "mutation-listener");
    listener.setDaemon(true);
    listener.start();
    verdicts = queue;
    Verdict greeting = queue.poll(START_CAP.toMillis(), TimeUnit.MILLISECONDS);
    if (greeting == null || greeting.isFault()) {
      throw new IllegalStateException("the child JVM did not start: " + greeting);
    }
  }

  private static void listen(BufferedReader output, BlockingQueue<Verdict> queue) {
    StringBuilder other = new StringBuilder();
    try (output) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.startsWith(MARK)) {
          String[] words = line.split(" ", 3);
          queue.add(
              new Verdict(
                  Outcome.valueOf(words[1]),
                  new String(Base64.getDecoder().decode(words[2]), UTF_8)));
          other.setLength(0);
        } else {
          other.append(line).append('\n');
        }
      }
    } catch (IOException e) {
      other.append(e);
    }
    queue.add(
        new Verdict(
            other.indexOf("OutOfMemoryError") >= 0 ? Outcome.OUT_OF_MEMORY : Outcome.CRASH,
            other.toString()));
  }

  /** The child's side. Any failure but Sheaf's own ends the JVM with its stack trace. */
  static void serve(Subject subject) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(System.in));
    reply(Outcome.ROWS, "ready");
    while (true) {
      String name = in.readUTF();
      String[] options = in.readUTF().lines().toArray(String[]::new);
      byte[] file = new byte[in.readInt()];
      in.readFully(file);
      try {
        reply(Outcome.ROWS, String.valueOf(subject.read(name, file, options)));
      } catch (SheafException e) {
        reply(Outcome.REFUSED, e.getMessage());
      }
    }
  }

  private static void reply(Outcome outcome, String detail) {
    System.out.println(
        MARK + outcome + " " + Base64.getEncoder().encodeToString(detail.getBytes(UTF_8)));
  }

  @Override
  public void close() {
    if (child != null) {
      child.destroyForcibly().onExit().join();
      child = null;
    }
  }
}
