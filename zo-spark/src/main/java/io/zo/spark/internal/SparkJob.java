package io.zo.spark.internal;

import io.zo.api.InvalidInputException;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.FutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.slf4j.LoggerFactory;
import scala.Function1;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * A Spark job of numbered tasks, whose results can be taken as they arrive. Spark delivers each
 * task's result once, however often it had to run the task. Closing cancels what is left.
 */
final class SparkJob<R extends Serializable> implements AutoCloseable {
  private static final long POLL_MILLIS = 10;
  private static final long HINT_NANOS = 15_000_000_000L;

  private final BlockingQueue<byte[]> arrived = new LinkedBlockingQueue<>();
  private final FutureAction<BoxedUnit> future;
  private int awaited;

  /** What the executors do for each number. */
  interface Task<R> extends Serializable {
    R run(int number);
  }

  /** Something to ask of any one executor. */
  interface Question extends Serializable {
    String answer();
  }

  /** Spark has given up on a job. The message is the first line of its reason. */
  static final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    Failure(Throwable cause) {
      super(String.valueOf(cause.getMessage()).lines().findFirst().orElse(""), cause);
    }
  }

  SparkJob(JavaSparkContext context, int count, Task<R> task) throws Failure {
    List<Integer> numbers = IntStream.range(0, count).boxed().toList();
    awaited = count;
    try {
      future =
          context
              .sc()
              .submitJob(
                  context.parallelize(numbers, count).rdd(),
                  new Packing(task),
                  CollectionConverters.asScala(List.<Object>copyOf(numbers)).toSeq(),
                  (number, result) -> {
                    arrived.add(result);
                    return BoxedUnit.UNIT;
                  },
                  () -> BoxedUnit.UNIT);
    } catch (Exception stopped) {
      // Scala throws checked exceptions without declaring them.
      throw new Failure(stopped);
    }
  }

  /** Returns one executor's answer, while a run is being set up. */
  static String ask(JavaSparkContext context, Question question, int seconds) {
    long began = System.nanoTime();
    boolean hinted = false;
    try (SparkJob<String> job = new SparkJob<>(context, 1, unused -> question.answer())) {
      // Once an executor has the task, it may take as long as the objective needs to open.
      while (System.nanoTime() - began < TimeUnit.SECONDS.toNanos(seconds) || job.runsOn(context)) {
        Optional<String> answer = job.poll();
        if (answer.isPresent()) {
          return answer.get();
        }
        if (!hinted && System.nanoTime() - began > HINT_NANOS) {
          hinted = true;
          LoggerFactory.getLogger(SparkJob.class).warn("Still waiting for a Spark executor.");
        }
        if (Thread.currentThread().isInterrupted()) {
          throw new InvalidInputException("interrupted while waiting for a Spark executor");
        }
      }
    } catch (Failure failure) {
      throw new InvalidInputException("Spark cannot run a task: " + failure.getMessage(), failure);
    }
    throw new InvalidInputException(
        "no executor of "
            + context.master()
            + " took a task within "
            + seconds
            + " s; check that it has workers with free cores and memory, or raise spark.wait");
  }

  boolean isDone() {
    return awaited == 0;
  }

  /** Waits a moment for the next result. */
  Optional<R> poll() throws Failure {
    // Read first: whatever arrived before the job failed is then in the queue.
    var end = future.value();
    try {
      byte[] result = arrived.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (result != null) {
        return Optional.of(accept(result));
      }
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
    if (end.isDefined() && end.get().isFailure()) {
      throw new Failure(end.get().failed().get());
    }
    return Optional.empty();
  }

  /** Returns the results that have arrived and were not yet taken. */
  List<R> drain() {
    List<byte[]> results = new ArrayList<>();
    arrived.drainTo(results);
    return results.stream().map(this::accept).toList();
  }

  @Override
  public void close() {
    if (!isDone() && !future.isCompleted()) {
      future.cancel();
    }
  }

  private boolean runsOn(JavaSparkContext context) {
    var status = context.statusTracker();
    var job = status.getJobInfo((Integer) future.jobIds().head());
    var stage = job == null ? null : status.getStageInfo(job.stageIds()[0]);
    return stage != null && stage.numActiveTasks() + stage.numCompletedTasks() > 0;
  }

  @SuppressWarnings("unchecked") // Packing wrote an R.
  private R accept(byte[] result) {
    awaited--;
    try {
      return (R) Parcel.unpack(result);
    } catch (IOException | ClassNotFoundException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Results travel as bytes, which suit whichever serializer the context has. */
  private record Packing(Task<?> task)
      implements Function1<Iterator<Integer>, byte[]>, Serializable {
    @Override
    public byte[] apply(Iterator<Integer> number) {
      try {
        return Parcel.of(task.run(number.next())).bytes();
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
    }
  }
}
