#!/usr/bin/env bash
# The Spark evaluator as a user of the command meets it. Everything listens on loopback only.
# shellcheck source=.ci/common.sh
. "$(dirname "$0")/common.sh"

zo=$root/zo
lib=$root/zo-cli/target/quick/lib
spark=$root/zo-spark/target/quick
export SPARK_HOME=$spark/spark SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1
loopback="-Dspark.driver.bindAddress=127.0.0.1 -Dspark.ui.enabled=false -Dspark.master.rest.enabled=false"
export ZO_JAVA_OPTS=$loopback
valley=(--problem rosenbrock --noise abs-normal --sigma 0.01 --budget 100 --json)
on_spark=(--evaluator spark --set 'spark.master=local[2]')

expect_as_on_threads() {
  cmp out expected || fail "Spark gave $(cat out), and threads $(cat expected)"
}

step "a run on threads does not build the evaluator"
rm -f "$spark/zo-spark.jar"
"$zo" solve "${valley[@]}" --out begun >expected
[ ! -e "$spark/zo-spark.jar" ] || fail "it was built unasked"
if compgen -G "$lib/*spark*"; then fail "Spark is among the command's own jars"; fi

step "chosen by an option, with either serializer, and then by the run folder"
run_cleanly "$zo" solve "${valley[@]}" "${on_spark[@]}" --out run
expect_as_on_threads
ZO_JAVA_OPTS="$loopback -Dspark.serializer=org.apache.spark.serializer.KryoSerializer" \
  run_cleanly "$zo" solve "${valley[@]}" "${on_spark[@]}"
expect_as_on_threads
"$zo" resume run --budget 150 --json >expected 2>err
[ "$(wc -l <err)" = 1 ] || fail "more than zo's own advice was printed: $(cat err)"

step "a run begun on threads goes on under Spark"
run_cleanly "$zo" resume begun --budget 150 --json "${on_spark[@]}"
expect_as_on_threads

step "chosen by a study file, whose master does not answer"
port=$(python3 -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])')
printf '%s\n' 'problem = "rosenbrock"' 'evaluator = "spark"' '[settings]' \
  "\"spark.master\" = \"spark://127.0.0.1:$port\"" >study.toml
"$zo" solve study.toml 2>err && status=0 || status=$?
{ [ "$status" = 2 ] && grep -q 'cannot reach the Spark master' err; } || fail "status $status: $(cat err)"

step "without the evaluator, the command says how to get it"
java -cp "$lib/*" io.zo.cli.Main solve study.toml 2>err && fail "it ran"
grep -q 'optional, and not installed' err || fail "$(cat err)"

step "through spark-submit, with a Python worker on two executors"
study=("$root/examples/python/study.toml" --budget 100 --json)
"$zo" solve "${study[@]}" >expected
# shellcheck disable=SC2086 # Several options.
java $loopback -cp "$SPARK_HOME/jars/*" org.apache.spark.deploy.SparkSubmit \
  --master 'local-cluster[2,1,1024]' --conf spark.log.level=WARN --class io.zo.cli.Main \
  --jars "$lib/*.jar,$spark/zo-spark.jar" "$lib/zo-cli.jar" \
  solve "${study[@]}" --evaluator spark >out 2>err || fail "$(cat err)"
expect_as_on_threads
