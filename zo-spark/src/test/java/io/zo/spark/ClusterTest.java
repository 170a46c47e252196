package io.zo.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Objective;
import io.zo.core.Result;
import java.io.File;
import java.io.FilenameFilter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With two executor JVMs, which have nothing but Spark on their class path. */
class ClusterTest extends OnSpark {
  @Override
  SparkConf settings() {
    return new SparkConf()
        .setMaster("local-cluster[2,1,1024]")
        .set("spark.executor.extraJavaOptions", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1");
  }

  /** Spark starts an executor that cannot run again and again, without end. */
  @BeforeEach
  @Timeout(300)
  void awaitBothExecutors() throws InterruptedException {
    // The driver is listed too.
    while (context.sc().statusTracker().getExecutorInfos().length < 3) {
      Thread.sleep(50);
    }
  }

  @Test
  void bothExecutorsWorkAndBothCloseTheObjective(@TempDir File folder) {
    spark().evaluate(problem(new Traced(folder)).threadSafe(), 40);
    assertThat(folder.list((in, name) -> name.startsWith("closed-")))
        .hasSize(2)
        .doesNotContain("closed-" + ProcessHandle.current().pid());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void losingAnExecutorInMidTaskChangesNothing(boolean killed, @TempDir Path folder)
      throws Exception {
    Files.createFile(folder.resolve("trap"));
    CompletableFuture<Result> run =
        CompletableFuture.supplyAsync(
            () -> spark().solve(problem(new Traced(folder.toFile())).threadSafe()));
    FilenameFilter caught = (in, name) -> name.startsWith("caught-");
    while (folder.toFile().list(caught).length == 0) {
      assertThat(run).isNotDone();
      Thread.sleep(20);
    }
    long pid = Long.parseLong(folder.toFile().list(caught)[0].substring("caught-".length()));
    ProcessHandle executor =
        ProcessHandle.current()
            .descendants()
            .filter(own -> own.pid() == pid)
            .findAny()
            .orElseThrow();
    assertThat(killed ? executor.destroyForcibly() : executor.destroy()).isTrue();

    assertThat(run.get().toJson()).isEqualTo(threads().solve(problem(OnSpark::bowl)).toJson());
    assertThat(Files.exists(folder.resolve("closed-" + pid))).isEqualTo(!killed);
  }

  /** Leaves a file on closing. Well into the search, one call takes the trap and hangs. */
  private record Traced(File folder) implements Objective {
    @Override
    public double evaluate(double[] x, int seed) throws InterruptedException {
      if (x[1] < 1 && new File(folder, "trap").renameTo(own("caught-"))) {
        while (!own("closed-").exists()) {
          Thread.sleep(10);
        }
        throw new IllegalStateException("closed in mid-call");
      }
      Thread.sleep(10);
      return bowl(x, seed);
    }

    @Override
    public void close() {
      own("closed-").mkdir();
    }

    private File own(String prefix) {
      return new File(folder, prefix + ProcessHandle.current().pid());
    }
  }
}
