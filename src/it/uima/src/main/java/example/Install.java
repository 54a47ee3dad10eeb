package example;

import java.io.File;
import org.apache.uima.pear.tools.PackageInstaller;

/** Installs and verifies a PEAR in a folder, and prints the path of its descriptor. */
public final class Install {
  public static void main(String[] arguments) throws Exception {
    File pear = new File(arguments[0]);
    File folder = new File(arguments[1]);
    System.out.println(
        PackageInstaller.installPackage(folder, pear, true).getComponentPearDescPath());
  }
}
