package org.cnoma.campaign;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.cnoma.input.BadInputException;
import org.cnoma.input.Internal;

/**
 * Keeps a second process out of a folder. The operating system releases the lock if its process
 * dies.
 */
@Internal
public final class FolderLock implements Closeable {
  /**
   * The empty file that is locked. It is never deleted, since two processes could then lock
   * different files of this name.
   */
  public static final String FILE = ".lock";

  private final FileChannel channel;

  private FolderLock(FileChannel channel) {
    this.channel = channel;
  }

  /**
   * Locks a folder that exists.
   *
   * @throws BadInputException if it is locked already
   */
  public static FolderLock acquire(Path folder) throws IOException {
    FileChannel channel =
        FileChannel.open(folder.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (isTaken(channel)) {
      channel.close();
      throw new BadInputException(
          folder + ": is in use by another cnoma process; wait for it to end, or stop it");
    }
    return new FolderLock(channel);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private static boolean isTaken(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException byThisProcess) {
      return true;
    } catch (IOException noLocksHere) {
      // Clusters often mount their file systems without locks, and runs must work there.
      return false;
    }
  }
}
