package io.zo.spark.internal;

import io.zo.api.Evaluator;
import io.zo.api.InvalidInputException;
import io.zo.api.Objective;
import io.zo.api.RunContext;
import io.zo.api.Setting;
import io.zo.process.internal.WorkerNumbers;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** Broadcasts the objective once, and then runs each batch as one Spark job. */
public final class SparkEvaluator implements Evaluator {
  private static final Setting<String> MASTER =
      Setting.text(
          "master",
          "",
          "the master's URL; by default that of spark-submit, or else local[N] for N workers");
  private static final Setting<Integer> WAIT =
      Setting.integer("wait", 120, "the most seconds to wait for the first executor").atLeast(1);

  private final @Nullable JavaSparkContext given;
  private final Pace pace = new Pace();
  private String master = MASTER.defaultValue();
  private int waitSeconds = WAIT.defaultValue();
  private @Nullable Connection connection;
  private @Nullable Broadcast<Simulator> simulator;
  private boolean severalOutputs;
  private volatile boolean closed;

  /** Creates one that connects to the master of its settings. */
  public SparkEvaluator() {
    given = null;
  }

  /** Creates one that uses this context. */
  public SparkEvaluator(JavaSparkContext context) {
    given = context;
  }

  @Override
  public String name() {
    return "spark";
  }

  @Override
  public String description() {
    return "Evaluates on an Apache Spark cluster, one job for each batch";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(MASTER, WAIT);
  }

  @Override
  public void start(RunContext run) {
    master = run.get(MASTER);
    waitSeconds = run.get(WAIT);
  }

  @Override
  public synchronized void open(Objective objective, boolean threadSafe, int workers) {
    // First, so that an objective that cannot travel is refused before Spark takes time to start.
    Parcel parcel = Parcel.ofObjective(objective);
    connection = given == null ? Connection.to(master, workers) : Connection.borrowing(given);
    JavaSparkContext context = connection.context();
    Jars jars = new Jars(context);
    jars.sendSourcesOf(List.of(Evaluator.class, WorkerNumbers.class, SparkEvaluator.class));
    String executorClassPath = SparkJob.ask(context, Jars::classPath, waitSeconds);
    jars.sendAllFor(parcel.classes(), executorClassPath);
    Broadcast<Simulator> sent = context.broadcast(new Simulator(parcel.bytes(), threadSafe));
    simulator = sent;
    String refusal = SparkJob.ask(context, () -> sent.value().refusal(), waitSeconds);
    if (!refusal.isEmpty()) {
      throw new InvalidInputException("on a Spark executor, " + refusal);
    }
  }

  @Override
  public void openForOutputs(Objective objective, boolean threadSafe, int workers) {
    severalOutputs = true;
    open(objective, threadSafe, workers);
  }

  @Override
  public void evaluate(Batch batch, Results results) {
    if (closed || batch.size() == 0 || results.isHalted()) {
      return;
    }
    JavaSparkContext context = Objects.requireNonNull(connection).context();
    int length = pace.sliceLength(batch.size());
    Slices slices = new Slices(Objects.requireNonNull(simulator), batch, length, severalOutputs);
    try (SparkJob<TaskReport> job = new SparkJob<>(context, slices.count(), slices)) {
      while (!job.isDone() && !closed && !results.isHalted()) {
        job.poll().ifPresent(report -> deliver(report, results));
      }
      job.drain().forEach(report -> deliver(report, results));
    } catch (SparkJob.Failure failure) {
      if (!closed && !results.isHalted()) {
        results.abandon("Spark could not finish a batch: " + failure.getMessage());
      }
    }
  }

  @Override
  public synchronized void close() {
    if (closed || connection == null) {
      return;
    }
    closed = true;
    try (Connection ending = connection) {
      if (simulator != null) {
        ending.withdraw(simulator);
      }
    }
  }

  private void deliver(TaskReport report, Results results) {
    pace.note(report.values().length, report.nanos());
    report.tell(results);
  }
}
