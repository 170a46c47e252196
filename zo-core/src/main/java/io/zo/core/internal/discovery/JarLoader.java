package io.zo.core.internal.discovery;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loads one plugin jar. It looks in that jar and its libraries before zo's own, so a plugin may
 * bring any version of any library. Only the JDK's classes, zo's and those of logging are shared.
 */
final class JarLoader extends URLClassLoader {
  static final String SERVICES = "META-INF/services/io.zo.api.";

  /** A second copy of SLF4J would not accept zo's back end, and its logs would be lost. */
  private static final List<String> SHARED = List.of("io.zo.", "org.slf4j.", "ch.qos.logback.");

  static {
    registerAsParallelCapable();
  }

  private final String ownJar;

  /** The first of the jars is the plugin's own. */
  JarLoader(URL[] jars, ClassLoader zo) {
    super(jars, zo);
    ownJar = "jar:" + jars[0] + "!/";
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      try {
        boolean shared = SHARED.stream().anyMatch(name::startsWith);
        return (shared ? getParent() : getPlatformClassLoader()).loadClass(name);
      } catch (ClassNotFoundException notShared) {
        return ownOrElseZos(name);
      }
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : super.getResource(name);
  }

  /**
   * Hides every other jar's extensions from ServiceLoader, so that a fault is laid at the right
   * door.
   */
  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    List<URL> found = Collections.list(findResources(name));
    if (name.startsWith(SERVICES)) {
      found.removeIf(url -> !url.toString().startsWith(ownJar));
    } else if (found.isEmpty()) {
      return super.getResources(name);
    }
    return Collections.enumeration(found);
  }

  private Class<?> ownOrElseZos(String name) throws ClassNotFoundException {
    try {
      return findClass(name);
    } catch (ClassNotFoundException notOwn) {
      return getParent().loadClass(name);
    }
  }
}
