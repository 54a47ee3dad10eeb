package example;

import static org.apache.uima.collection.impl.metadata.cpe.CpeDescriptorFactory.produceCasProcessor;
import static org.apache.uima.collection.impl.metadata.cpe.CpeDescriptorFactory.produceDescriptor;

import java.io.File;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionProcessingEngine;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.collection.EntityProcessStatus;
import org.apache.uima.collection.StatusCallbackListener;
import org.apache.uima.collection.metadata.CpeCasProcessor;
import org.apache.uima.collection.metadata.CpeDescription;
import org.apache.uima.tools.components.FileSystemCollectionReader;

/**
 * Takes a descriptor and all the files of one folder, and runs a CPE of four threads on them.
 * Prints their trees in order, and on standard error the number of threads that had a document.
 */
public final class Collection implements StatusCallbackListener {
  private static final int THREADS = 4;

  private final Map<String, List<String>> treesOfText = new ConcurrentHashMap<>();
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  private final CompletableFuture<Boolean> succeeded = new CompletableFuture<>();

  public static void main(String[] arguments) throws Exception {
    CollectionProcessingEngine engine =
        UIMAFramework.produceCollectionProcessingEngine(
            describe(new File(arguments[0]), Path.of(arguments[1]).getParent()));
    Collection listener = new Collection();
    engine.addStatusCallbackListener(listener);
    engine.process();
    if (!listener.succeeded.get()) {
      System.exit(1);
    }
    for (int i = 1; i < arguments.length; i++) {
      listener
          .treesOfText
          .get(Files.readString(Path.of(arguments[i])))
          .forEach(System.out::println);
    }
    System.err.println("threads: " + listener.threads.size());
  }

  private static CpeDescription describe(File descriptor, Path folder) throws Exception {
    CollectionReaderDescription reader = FileSystemCollectionReader.getDescription();
    var settings = reader.getMetaData().getConfigurationParameterSettings();
    settings.setParameterValue(FileSystemCollectionReader.PARAM_INPUTDIR, folder.toString());
    settings.setParameterValue(FileSystemCollectionReader.PARAM_ENCODING, "UTF-8");
    Path readerFile = Path.of("reader.xml").toAbsolutePath();
    try (OutputStream out = Files.newOutputStream(readerFile)) {
      reader.toXML(out);
    }

    CpeDescription description = produceDescriptor();
    description.addCollectionReader(readerFile.toUri().toString());
    CpeCasProcessor processor = produceCasProcessor("picky");
    processor.setDescriptor(descriptor.toURI().toString());
    description.addCasProcessor(processor);
    description.setProcessingUnitThreadCount(THREADS);
    description.getCpeCasProcessors().setPoolSize(THREADS + 2);
    return description;
  }

  @Override
  public void entityProcessComplete(CAS cas, EntityProcessStatus status) {
    if (status.isException()) {
      status.getExceptions().forEach(Throwable::printStackTrace);
      aborted();
    } else {
      threads.add(Thread.currentThread());
      treesOfText.put(cas.getDocumentText(), Trees.of(cas));
    }
  }

  @Override
  public void collectionProcessComplete() {
    succeeded.complete(true);
  }

  @Override
  public void aborted() {
    succeeded.complete(false);
  }

  @Override
  public void initializationComplete() {}

  @Override
  public void batchProcessComplete() {}

  @Override
  public void paused() {}

  @Override
  public void resumed() {}
}
