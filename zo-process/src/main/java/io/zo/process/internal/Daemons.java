package io.zo.process.internal;

import java.util.concurrent.ThreadFactory;

/** Background threads that never keep the JVM alive. */
public final class Daemons {
  private Daemons() {}

  /** Returns a factory of daemon threads with this name. */
  public static ThreadFactory named(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Runs the task on a new daemon thread. */
  public static Thread start(String name, Runnable task) {
    Thread thread = named(name).newThread(task);
    thread.start();
    return thread;
  }
}
