package example;

import java.nio.file.Files;
import java.nio.file.Path;
import org.pickyparser.Picky;
import org.pickyparser.tree.Parse;
import org.pickyparser.tree.Penn;

/** Prints the trees of the files that are named, each by a parser of its own. */
public final class Library {
  public static void main(String[] files) throws Exception {
    for (String file : files) {
      for (Parse parse : Picky.load().parse(Files.readString(Path.of(file)))) {
        System.out.println(Penn.write(parse.tree()));
      }
    }
  }
}
