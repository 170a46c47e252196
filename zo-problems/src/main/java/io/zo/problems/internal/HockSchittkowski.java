package io.zo.problems.internal;

import io.zo.api.Problem;
import io.zo.api.ProblemFamily;
import io.zo.api.Setting;
import io.zo.api.Settings;
import java.util.List;

/** A selection of Hock and Schittkowski's problems, which have limits and no noise. */
public final class HockSchittkowski implements ProblemFamily {
  /** Every command reads the settings, and would pay for linking the table's formulas. */
  private static final List<Integer> NUMBERS =
      List.of(
          6, 7, 10, 11, 12, 14, 15, 18, 21, 22, 23, 26, 27, 28, 29, 32, 35, 36, 39, 40, 43, 48, 63,
          65, 71, 76, 77, 78, 79, 100, 113);

  private static final Setting<String> NUMBER =
      Setting.choice(
          "number", numbers().stream().map(String::valueOf).toList(), "its number in the book");
  private static final Setting<String> LINEAR_LIMITS =
      Setting.choice(
          "linear-limits",
          List.of("variables", "outputs"),
          "what they are limits on; as outputs, a solver cannot see that they are linear");

  /** Returns the numbers of the problems that are built in, ascending. */
  public static List<Integer> numbers() {
    return NUMBERS;
  }

  /** Builds the problem that has one of the {@link #numbers()}. */
  public static Problem create(int number) {
    return program(number).problem();
  }

  static NonlinearProgram program(int number) {
    return HockSchittkowskiTable.PROGRAMS.get(numbers().indexOf(number));
  }

  @Override
  public String name() {
    return "hock-schittkowski";
  }

  @Override
  public String description() {
    return "Small smooth problems with equalities and inequalities, and no noise";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(NUMBER, LINEAR_LIMITS);
  }

  @Override
  public Problem create(Settings settings) {
    NonlinearProgram program = program(Integer.parseInt(settings.get(NUMBER)));
    return (settings.get(LINEAR_LIMITS).equals("outputs") ? program.opaque() : program).problem();
  }
}
