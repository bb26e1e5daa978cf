package dev.graft.store;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.function.BiConsumer;

/** The real disk, which first tells a test of each operation on a path. */
final class WatchedDisk {
  private WatchedDisk() {}

  static Disk calling(BiConsumer<String, Path> watcher) {
    return (Disk)
        Proxy.newProxyInstance(
            Disk.class.getClassLoader(),
            new Class<?>[] {Disk.class},
            (proxy, method, arguments) -> {
              if (arguments != null) {
                watcher.accept(method.getName(), (Path) arguments[0]);
              }
              try {
                return method.invoke(Disk.LOCAL, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }
}
