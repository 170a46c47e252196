package io.zo.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;

/** With Kryo as Spark's serializer, in a JVM that has the launcher's options. */
class KryoTest extends OnSpark {
  @Override
  SparkConf settings() {
    return new SparkConf()
        .setMaster("local[2]")
        .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
  }

  @Test
  void theLauncherOpensWhatSparksOwnDoes() throws IOException {
    assertThat(Files.readAllLines(Path.of("java.options")))
        .containsAll(
            Stream.of(JavaModuleOptions.defaultModuleOptionArray())
                .filter(option -> option.startsWith("--add-opens"))
                .filter(option -> !option.contains("sun.security.action"))
                .toList());
  }
}
