package io.zo.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuiteFileTest {
  @TempDir Path temp;

  private Suite read(String text) throws IOException {
    return Suite.read(Files.writeString(temp.resolve("suite.toml"), text));
  }

  @Test
  void bareNamesMakeASuite() throws IOException {
    Suite suite =
        read(
            "problems = ['queue', 'rosenbrock']\n"
                + "solvers = ['auto', { solver = 'fd-norm', hessian = 'bfgs' }]");

    assertThat(suite.name()).isEqualTo("suite");
    assertThat(suite.problems()).containsExactly("queue", "rosenbrock");
    assertThat(suite.solvers()).containsExactly("auto", "fd-norm + bfgs");
  }

  @Test
  void aSuiteIsReadAsItWasTyped() throws IOException {
    Suite suite =
        read(
            """
            Name: \u201cCafe\u0301\u00a0trial\u201d
            Budget = 1,000
            Solvers = [AUTO, { Solver = FD_Norm, Hessian = BFGS }]
            [[Problems]]
            Problem = Queue
            [[Problems]]
            Problem = Rosenbrock
            Label = valley
            """);

    assertThat(suite.name()).isEqualTo("Caf\u00e9 trial");
    assertThat(suite.problems()).containsExactly("queue", "valley");
    assertThat(suite.solvers()).containsExactly("auto", "fd-norm + bfgs");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCommandRunsBesideTheFileWithItsNamedVariables() throws IOException {
    Files.writeString(
        temp.resolve("bowl.sh"),
        "LC_ALL=C awk -v a=\"$1\" 'BEGIN { printf \"%.17g\\n\", (a - 2) ^ 2 + 5 }'");
    Suite suite =
        read(
            """
            budget = 40
            repeats = 1
            scoring = 2
            solvers = ["auto"]
            [[problems]]
            label = "bowl"
            command = ["sh", "bowl.sh", "{price}"]
            variables.price = { start = 3 }
            """);

    assertThat(Bench.of(suite).run(temp.resolve("out")).orElseThrow().values("bowl", "auto"))
        .containsExactly(new double[] {5}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          repeat = 3 ; solvers = ['auto']                               | line 1: unknown key 'repeat'. Did you mean 'repeats'?
          problems = ['queue']                                          | names no solvers
          solvers = ['auto'] ; problems = ['queu']                      | entry 1 of problems: unknown problem 'queu'. Did you mean 'queue'?
          problems = ['queue'] ; solvers = ['auto', 'fd-nrom']          | entry 2 of solvers: unknown solver 'fd-nrom'. Did you mean 'fd-norm'?
          problems = ['queue'] ; solvers = ['auto', 'auto']             | two solvers have the label 'auto'
          solvers = ['auto'] ; [[problems]] ; problm = 'queue'          | line 3: unknown key 'problm'. Did you mean 'problem'?
          solvers = ['auto'] ; [[problems]] ; problem = 'queue' ; seed = 2 | line 4: seed has no place here
          solvers = ['auto'] ; problems = [{problem = 'queue', hessian = 'bfgs'}] | belong under [[solvers]]
          problems = ['queue'] ; solvers = [{budget = 5}]               | belongs under [[problems]]
          problems = ['queue'] ; solvers = [{solver = 'fd-sg', tune.constant.step = [-1]}] | constant.step must be a number > 0
          problems = ['queue'] ; solvers = ['auto'] ; repeats = 0       | 1 to 10000 repeats
          budget = 5                                                    | is neither a study nor a suite
          comand = ['true']                                             | unknown key 'comand'. Did you mean 'command'?
          problem = 'queue' ; solvers = ['auto']                        | both a study's key 'problem' and a suite's key 'solvers'
          problem = 'queue' ; solver = 'fd-nrom'                        | line 2: unknown solver 'fd-nrom'
          problems = ['queue'] ; pose = 'often'                         | line 2: expected true, false or a table, not 'often'
          problems = ['queue'] ; [pose] ; digts = 6                     | line 3: unknown key 'digts'. Did you mean 'digits'?
          problems = ['queue'] ; [pose] ; noise = 1 ; digits = 0        | line 4: digits must be from 1 to 17, not 0
          problems = ['queue'] ; pose.noise = -1                        | line 2: noise must be a finite number >= 0
          problems = ['queue'] ; pose.start = 'anywere'                 | unknown start 'anywere'. Did you mean 'anywhere'?
          problems = ['queue'] ; targets = 'unit'                       | Did you mean 'units'?
          problems = ['bard'] ; solvers = ['auto'] ; pose.start = 'anywhere' | a start anywhere needs a box, but x1 lacks a bound
          problems = ['bard'] ; solvers = ['auto'] ; pose.box = 'always' | or give the problem a solution
          problems = [{problem = 'bard', solution = [1]}] ; solvers = ['auto'] ; pose = true | the solution has length 1
          problems = [{problem = 'queue', solution = [1]}] ; solvers = ['auto'] ; pose = true | at 1.0, which is not within its bounds
          problems = [{command = ['true'], x0 = [1]}] ; solvers = ['auto'] ; targets = 'units' | give the problem its optimum
          solvers = ['auto'] ; [[problems]] ; problem = 'queue' ; pose = true | line 4: pose is for the whole suite
          format = 2                                                    | newer zo
          """)
  void aMistakeIsNamed(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace(" ; ", "\n")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
