package org.mixgrid.itests.compatibility;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Loads Mixgrid's classes from the given jars or folders, and never from the tests' class path. */
public final class Classes extends URLClassLoader {
  public Classes(List<Path> places) throws IOException {
    super(new URL[0], Classes.class.getClassLoader());
    for (Path place : places) {
      addURL(place.toUri().toURL());
    }
  }

  /** All that one of the jars or folders holds. */
  public List<Class<?>> in(Path place) throws IOException, ClassNotFoundException {
    if (Files.isDirectory(place)) {
      return under(place);
    }
    try (FileSystem jar = FileSystems.newFileSystem(place)) {
      return under(jar.getPath("/"));
    }
  }

  private List<Class<?>> under(Path root) throws IOException, ClassNotFoundException {
    List<Class<?>> classes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        String name = root.relativize(file).toString().replaceFirst("\\.class$", "");
        classes.add(loadClass(name.replace('/', '.')));
      }
    }
    return classes;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("org.mixgrid.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }
}
