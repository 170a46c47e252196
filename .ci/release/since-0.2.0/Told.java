import io.zo.api.Problem;
import io.zo.core.AskTell;
import io.zo.core.Solver;
import java.util.List;

/** Ask and tell with two outputs, a limit and a whole variable, written against release 0.2.0. */
public final class Told {
  public static void main(String[] arguments) {
    Problem problem =
        Problem.minimize(AskTell.TOLD)
            .from(0, 0)
            .outputs("cost", "load")
            .subjectTo("load <= 4")
            .integer("x1");
    try (AskTell run = Solver.auto().budget(1_000).start(problem)) {
      for (List<AskTell.Call> calls = run.ask(); !calls.isEmpty(); calls = run.ask()) {
        for (AskTell.Call call : calls) {
          double[] x = call.x();
          run.tell(call.id(), Math.pow(x[0] - 2.2, 2) + Math.pow(x[1] - 2.5, 2), x[0] + x[1]);
        }
      }
      System.out.println(run.result().orElseThrow().toJson());
    }
  }
}
