package org.pickyparser.internal.corpus;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pickyparser.internal.text.InputException;
import org.pickyparser.uima.internal.XmiTypes;

/** The descriptor that lies beside XMI files, and holds their types. */
final class TypeSystemFile {
  /** DKPro's name for it, and the one that its older releases used. */
  static final List<String> NAMES = List.of("TypeSystem.xml", "typesystem.xml");

  /** The files of a directory come one after another, so one entry spares nearly all the work. */
  private static volatile @Nullable Loaded last;

  private record Version(Path path, long size, FileTime modified) {}

  private record Loaded(Version version, XmiTypes types) {}

  private TypeSystemFile() {}

  /** Returns the types to read an XMI file with. A descriptor that is of no use is reported. */
  static XmiTypes typesFor(Path document, Consumer<String> notices) {
    Optional<Path> descriptor = beside(document);
    try {
      return descriptor.isPresent() ? load(descriptor.get()) : XmiTypes.PICKY;
    } catch (IOException e) {
      notices.accept(InputException.reason(e) + "; reading " + document + " without it");
      return XmiTypes.PICKY;
    }
  }

  private static Optional<Path> beside(Path document) {
    return NAMES.stream().map(document::resolveSibling).filter(Files::isRegularFile).findFirst();
  }

  private static XmiTypes load(Path path) throws IOException {
    Version version = new Version(path, Files.size(path), Files.getLastModifiedTime(path));
    Loaded loaded = last;
    if (loaded == null || !loaded.version().equals(version)) {
      loaded = new Loaded(version, XmiTypes.PICKY.with(path));
      last = loaded;
    }
    return loaded.types();
  }

  /**
   * Makes the descriptor in a directory hold Picky's types and those of the given XMI inputs,
   * besides all that it held before.
   */
  static void write(Path directory, Collection<Path> inputs) throws IOException {
    Path target = directory.resolve(NAMES.get(0));
    add(XmiTypes.PICKY, target);
    Stream<Path> descriptors = inputs.stream().flatMap(input -> beside(input).stream());
    for (Path descriptor : descriptors.distinct().toList()) {
      // One that is of no use was reported when its documents were read.
      add(typesFor(descriptor, notice -> {}), target);
    }
  }

  private static void add(XmiTypes types, Path target) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && types.areAllIn(target)) {
      return;
    }
    // In memory first, since a link is written in place.
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    if (exists) {
      types.writeAddedTo(target, content);
    } else {
      types.write(content);
    }
    OutputFile.write(target, content.toByteArray());
  }
}
