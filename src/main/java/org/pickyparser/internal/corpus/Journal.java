package org.pickyparser.internal.corpus;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;

/**
 * What an output directory remembers, in a hidden directory that one run holds at a time.
 *
 * <p>A receipt says "under this recipe, an input with these bytes gives an output with those". That
 * is true whether or not the output then reaches the disk, and stays true, so a run may die at any
 * moment: an output is current only if the bytes that are there now have a receipt.
 */
final class Journal implements Closeable {
  static final String DIRECTORY = ".picky";

  private final Path directory;
  private final FileChannel lock;
  private final Receipts results;
  private final Receipts besideInputs;

  private Journal(Path directory, FileChannel lock, String recipe) throws IOException {
    this.directory = directory;
    this.lock = lock;
    // A file for each recipe, so that a run holds none of the others' receipts in memory.
    String name = HexFormat.of().toHexDigits(Fingerprint.of(recipe));
    this.results = new Receipts(directory.resolve("receipts-" + name));
    this.besideInputs = new Receipts(directory.resolve("beside-inputs"));
  }

  /** Waits for any other run to end, and clears away the drafts of one that was killed. */
  static Journal open(Path outputDirectory, String recipe, Runnable beforeWaiting)
      throws IOException {
    Path directory = Files.createDirectories(outputDirectory.resolve(DIRECTORY));
    FileChannel lock =
        FileChannel.open(
            directory.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (isHeldByAnother(lock)) {
        beforeWaiting.run();
        lock.lock();
      }
      Drafts.sweep(directory, Drafts.ANY);
      return new Journal(directory, lock, recipe);
    } catch (IOException e) {
      lock.close();
      throw e;
    }
  }

  private static boolean isHeldByAnother(FileChannel lock) {
    try {
      return lock.tryLock() == null;
    } catch (IOException e) {
      // Some cluster file systems have no locks, and must still be usable.
      return false;
    }
  }

  /** Returns where drafts are kept, so that none has to be searched for in the whole tree. */
  Path directory() {
    return directory;
  }

  boolean hasResult(String document, long input, long output) {
    return results.contains(input + " " + output + " " + document);
  }

  void addResult(String document, long input, long output) throws OutputException {
    results.add(input + " " + output + " " + document);
  }

  /** Tells whether some run, under any recipe, wrote these bytes beside their input. */
  boolean wroteBesideInput(long output) {
    return besideInputs.contains(Long.toString(output));
  }

  void addBesideInput(long output) throws OutputException {
    besideInputs.add(Long.toString(output));
  }

  @Override
  public void close() throws IOException {
    try (lock;
        results) {
      besideInputs.close();
    }
  }
}
