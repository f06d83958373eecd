package dev.sheaf.hadoop;

import dev.sheaf.workbook.Warnings;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * Puts new files in the place of old ones. The old are moved aside first and deleted last, so a
 * failure can be undone.
 */
public final class Swap {
  private final Store store;
  private final Path backup;
  private final Warnings warnings;
  private final List<Move> moves = new ArrayList<>();

  private record Move(Path from, Path to, boolean isNew) {}

  /** Plans a swap that keeps what it replaces in the folder {@code backup} until it is done. */
  public Swap(Store store, Path backup, Warnings warnings) {
    this.store = store;
    this.backup = backup;
    this.warnings = warnings;
  }

  /**
   * Plans to remove a file or folder that lies below {@code root}. The backup has the same layout.
   */
  public void remove(Path old, Path root) {
    String relative = old.toUri().getPath().substring(root.toUri().getPath().length());
    moves.add(new Move(old, new Path(backup + "/" + relative), false));
  }

  public void add(Path staged, Path target) {
    moves.add(new Move(staged, target, true));
  }

  /** Makes the planned moves in order, or else none of them. */
  public void run() throws IOException {
    Deque<Move> begun = new ArrayDeque<>();
    try {
      for (Move move : moves) {
        // Onto a name that is taken, a rename fails, replaces or moves inside, by file system.
        if (move.isNew() && store.exists(move.to())) {
          throw new IOException("another write has made " + move.to() + " meanwhile");
        }
        // A move that fails may have been made, wholly or in part.
        begun.push(move);
        store.move(move.from(), move.to());
      }
    } catch (IOException | RuntimeException e) {
      undo(begun, e);
      throw e;
    }
    store.discard(backup, warnings);
  }

  private void undo(Deque<Move> begun, Exception cause) throws IOException {
    // Remote file systems refuse to work for an interrupted thread.
    boolean wasInterrupted = Thread.interrupted();
    try {
      for (boolean mayBePartial = true; !begun.isEmpty(); mayBePartial = false) {
        Move move = begun.element();
        if (move.isNew()) {
          store.delete(move.to());
        } else {
          restore(move.to(), move.from(), mayBePartial);
        }
        begun.pop();
      }
      store.discard(backup, warnings);
    } catch (IOException | RuntimeException e) {
      e.addSuppressed(cause);
      throw new IOException(
          "the commit failed (" + cause + ") and could not be undone (" + e + ")." + cure(begun),
          e);
    } finally {
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /**
   * Folders are merged, since object stores move them file by file and new files make them anew.
   */
  private void restore(Path kept, Path home, boolean mayBePartial) throws IOException {
    Optional<FileStatus> moved = store.status(kept);
    if (moved.isEmpty()) {
      return;
    }
    Optional<FileStatus> present = store.status(home);
    if (present.isEmpty()) {
      store.move(kept, home);
    } else if (moved.get().isDirectory() && present.get().isDirectory()) {
      for (Path child : store.children(kept)) {
        restore(child, new Path(home + "/" + child.getName()), mayBePartial);
      }
    } else if (!mayBePartial) {
      // Only a move that stopped between its copy and its delete leaves the original here.
      throw new IOException(home + " is in the way");
    }
  }

  private String cure(Deque<Move> left) {
    List<Path> added = left.stream().filter(Move::isNew).map(Move::to).toList();
    String cure = "";
    if (!added.isEmpty()) {
      String others =
          added.size() == 1
              ? ""
              : " and the other files of this write, up to " + (added.size() - 1);
      cure = " Delete " + added.get(added.size() - 1) + others + ".";
    }
    if (added.size() < left.size()) {
      cure += " The old data that was moved is whole in " + backup + "; move it back.";
    }
    return cure;
  }
}
