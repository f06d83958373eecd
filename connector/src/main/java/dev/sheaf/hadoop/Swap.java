package dev.sheaf.hadoop;

import dev.sheaf.workbook.Warnings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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

  private record Move(Path from, Path to) {}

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
    moves.add(new Move(old, new Path(backup + "/" + relative)));
  }

  public void add(Path staged, Path target) {
    moves.add(new Move(staged, target));
  }

  /** Makes the planned moves in order, or else none of them. */
  public void run() throws IOException {
    for (int done = 0; done < moves.size(); done++) {
      try {
        store.move(moves.get(done).from(), moves.get(done).to());
      } catch (IOException | RuntimeException e) {
        undo(done, e);
        throw e;
      }
    }
    store.discard(backup, warnings);
  }

  private void undo(int failed, Exception cause) throws IOException {
    try {
      Move doubtful = moves.get(failed);
      // A store may report a failure after it has made the move.
      int done = store.exists(doubtful.from()) ? failed : failed + 1;
      for (int i = done - 1; i >= 0; i--) {
        Move move = moves.get(i);
        if (store.exists(move.to())) {
          clearEmptyFolder(move.from());
          store.move(move.to(), move.from());
        }
      }
    } catch (IOException | RuntimeException e) {
      e.addSuppressed(cause);
      throw new IOException(
          "the commit failed ("
              + cause
              + ") and could not be undone ("
              + e
              + "). The old data that was moved is whole in "
              + backup
              + "; move it back.",
          e);
    }
    store.discard(backup, warnings);
  }

  /**
   * New files may have made a folder where an old one must return. A rename would put it inside.
   */
  private void clearEmptyFolder(Path folder) throws IOException {
    if (store.status(folder).filter(FileStatus::isDirectory).isPresent()) {
      for (Path child : store.children(folder)) {
        clearEmptyFolder(child);
      }
      if (store.children(folder).isEmpty()) {
        store.delete(folder);
      }
    }
    if (store.exists(folder)) {
      throw new IOException(folder + " is in the way");
    }
  }
}
