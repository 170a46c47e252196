#!/bin/sh
# Measures the figures of docs/how-it-works/costs.md, on loopback, in about three minutes.
set -eu

root=$(cd "$(dirname "$0")/.." && pwd)
sh "$root/scripts/build-if-stale.sh" "$root" spark
spark=$root/zo-spark/target/quick
classes="$root/zo-cli/target/quick/lib/*:$spark/zo-spark.jar:$spark/spark/jars/*"
export SPARK_HOME="$spark/spark" SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1

javac -proc:none -cp "$classes" -d "$spark/benchmark" "$root/zo-spark/src/test/java/io/zo/spark/Benchmark.java"
java -XX:+UseSerialGC -cp "$classes:$spark/benchmark" io.zo.spark.Benchmark
