package io.zo.problems.internal;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

import java.util.List;

/**
 * Formulas, starts and solutions from Hock and Schittkowski, "Test Examples for Nonlinear
 * Programming Codes", Lecture Notes in Economics and Mathematical Systems 187, Springer, 1981.
 */
final class HockSchittkowskiTable {
  static final List<NonlinearProgram> PROGRAMS =
      List.of(
          new NonlinearProgram(6, x -> sq(1 - x[1]))
              .zero(x -> 10 * (x[2] - sq(x[1])))
              .from(-1.2, 1)
              .least(0)
              .at(1, 1),
          new NonlinearProgram(7, x -> log(1 + sq(x[1])) - x[2])
              .zero(x -> sq(1 + sq(x[1])) + sq(x[2]) - 4)
              .from(2, 2)
              .least(-sqrt(3))
              .at(0, sqrt(3)),
          new NonlinearProgram(10, x -> x[1] - x[2])
              .nonnegative(x -> -3 * sq(x[1]) + 2 * x[1] * x[2] - sq(x[2]) + 1)
              .from(-10, 10)
              .least(-1)
              .at(0, 1),
          new NonlinearProgram(11, x -> sq(x[1] - 5) + sq(x[2]) - 25)
              .nonnegative(x -> x[2] - sq(x[1]))
              .from(4.9, 0.1)
              .least(-8.498464223)
              .at(1.234772825, 1.524663929),
          new NonlinearProgram(
                  12, x -> 0.5 * sq(x[1]) + sq(x[2]) - x[1] * x[2] - 7 * x[1] - 7 * x[2])
              .nonnegative(x -> 25 - 4 * sq(x[1]) - sq(x[2]))
              .from(0, 0)
              .least(-30)
              .at(2, 3),
          new NonlinearProgram(14, x -> sq(x[1] - 2) + sq(x[2] - 1))
              .nonnegative(x -> 1 - sq(x[1]) / 4 - sq(x[2]))
              .linear("x1 - 2*x2 = -1")
              .from(2, 2)
              .least(9 - 2.875 * sqrt(7))
              .at((sqrt(7) - 1) / 2, (sqrt(7) + 1) / 4),
          new NonlinearProgram(15, x -> 100 * sq(x[2] - sq(x[1])) + sq(1 - x[1]))
              .nonnegative(x -> x[1] * x[2] - 1)
              .nonnegative(x -> x[1] + sq(x[2]))
              .from(-2, 1)
              .below(0.5, Double.POSITIVE_INFINITY)
              .least(306.5)
              .at(0.5, 2),
          new NonlinearProgram(18, x -> 0.01 * sq(x[1]) + sq(x[2]))
              .nonnegative(x -> x[1] * x[2] - 25)
              .nonnegative(x -> sq(x[1]) + sq(x[2]) - 25)
              .from(2, 2)
              .above(2, 0)
              .below(50)
              .least(5)
              .at(sqrt(250), sqrt(2.5)),
          new NonlinearProgram(21, x -> 0.01 * sq(x[1]) + sq(x[2]) - 100)
              .linear("10*x1 - x2 >= 10")
              .from(-1, -1)
              .above(2, -50)
              .below(50)
              .least(-99.96)
              .at(2, 0),
          new NonlinearProgram(22, x -> sq(x[1] - 2) + sq(x[2] - 1))
              .nonnegative(x -> x[2] - sq(x[1]))
              .linear("x1 + x2 <= 2")
              .from(2, 2)
              .least(1)
              .at(1, 1),
          new NonlinearProgram(23, x -> sq(x[1]) + sq(x[2]))
              .nonnegative(x -> sq(x[1]) + sq(x[2]) - 1)
              .nonnegative(x -> 9 * sq(x[1]) + sq(x[2]) - 9)
              .nonnegative(x -> sq(x[1]) - x[2])
              .nonnegative(x -> sq(x[2]) - x[1])
              .linear("x1 + x2 >= 1")
              .from(3, 1)
              .above(-50)
              .below(50)
              .least(2)
              .at(1, 1),
          new NonlinearProgram(26, x -> sq(x[1] - x[2]) + pow(x[2] - x[3], 4))
              .zero(x -> (1 + sq(x[2])) * x[1] + pow(x[3], 4) - 3)
              .from(-2.6, 2, 2)
              .least(0)
              .at(1, 1, 1),
          new NonlinearProgram(27, x -> 0.01 * sq(x[1] - 1) + sq(x[2] - sq(x[1])))
              .zero(x -> x[1] + sq(x[3]) + 1)
              .from(2, 2, 2)
              .least(0.04)
              .at(-1, 1, 0),
          new NonlinearProgram(28, x -> sq(x[1] + x[2]) + sq(x[2] + x[3]))
              .linear("x1 + 2*x2 + 3*x3 = 1")
              .from(-4, 1, 1)
              .least(0)
              .at(0.5, -0.5, 0.5),
          new NonlinearProgram(29, x -> -x[1] * x[2] * x[3])
              .nonnegative(x -> 48 - sq(x[1]) - 2 * sq(x[2]) - 4 * sq(x[3]))
              .from(1, 1, 1)
              .least(-16 * sqrt(2))
              .at(4, 2 * sqrt(2), 2),
          new NonlinearProgram(32, x -> sq(x[1] + 3 * x[2] + x[3]) + 4 * sq(x[1] - x[2]))
              .nonnegative(x -> 6 * x[2] + 4 * x[3] - pow(x[1], 3) - 3)
              .linear("x1 + x2 + x3 = 1")
              .from(0.1, 0.7, 0.2)
              .above(0)
              .least(1)
              .at(0, 0, 1),
          new NonlinearProgram(
                  35,
                  x ->
                      9
                          - 8 * x[1]
                          - 6 * x[2]
                          - 4 * x[3]
                          + 2 * sq(x[1])
                          + 2 * sq(x[2])
                          + sq(x[3])
                          + 2 * x[1] * x[2]
                          + 2 * x[1] * x[3])
              .linear("x1 + x2 + 2*x3 <= 3")
              .from(0.5, 0.5, 0.5)
              .above(0)
              .least(1.0 / 9)
              .at(4.0 / 3, 7.0 / 9, 4.0 / 9),
          new NonlinearProgram(36, x -> -x[1] * x[2] * x[3])
              .linear("x1 + 2*x2 + 2*x3 <= 72")
              .from(10, 10, 10)
              .above(0)
              .below(20, 11, 42)
              .least(-3300)
              .at(20, 11, 15),
          new NonlinearProgram(39, x -> -x[1])
              .zero(x -> x[2] - pow(x[1], 3) - sq(x[3]))
              .zero(x -> sq(x[1]) - x[2] - sq(x[4]))
              .from(2, 2, 2, 2)
              .least(-1)
              .at(1, 1, 0, 0),
          new NonlinearProgram(40, x -> -x[1] * x[2] * x[3] * x[4])
              .zero(x -> pow(x[1], 3) + sq(x[2]) - 1)
              .zero(x -> sq(x[1]) * x[4] - x[3])
              .zero(x -> sq(x[4]) - x[2])
              .from(0.8, 0.8, 0.8, 0.8)
              .least(-0.25)
              .at(pow(2, -1.0 / 3), pow(2, -0.5), pow(2, -11.0 / 12), pow(2, -0.25)),
          new NonlinearProgram(
                  43,
                  x ->
                      sq(x[1])
                          + sq(x[2])
                          + 2 * sq(x[3])
                          + sq(x[4])
                          - 5 * x[1]
                          - 5 * x[2]
                          - 21 * x[3]
                          + 7 * x[4])
              .nonnegative(
                  x -> 8 - sq(x[1]) - sq(x[2]) - sq(x[3]) - sq(x[4]) - x[1] + x[2] - x[3] + x[4])
              .nonnegative(
                  x -> 10 - sq(x[1]) - 2 * sq(x[2]) - sq(x[3]) - 2 * sq(x[4]) + x[1] + x[4])
              .nonnegative(x -> 5 - 2 * sq(x[1]) - sq(x[2]) - sq(x[3]) - 2 * x[1] + x[2] + x[4])
              .from(0, 0, 0, 0)
              .least(-44)
              .at(0, 1, 2, -1),
          new NonlinearProgram(48, x -> sq(x[1] - 1) + sq(x[2] - x[3]) + sq(x[4] - x[5]))
              .linear("x1 + x2 + x3 + x4 + x5 = 5", "x3 - 2*x4 - 2*x5 = -3")
              .from(3, 5, -3, 2, -2)
              .least(0)
              .at(1, 1, 1, 1, 1),
          new NonlinearProgram(
                  63, x -> 1000 - sq(x[1]) - 2 * sq(x[2]) - sq(x[3]) - x[1] * x[2] - x[1] * x[3])
              .zero(x -> sq(x[1]) + sq(x[2]) + sq(x[3]) - 25)
              .linear("8*x1 + 14*x2 + 7*x3 = 56")
              .from(2, 2, 2)
              .above(0)
              .least(961.7151721)
              .at(3.512118414, 0.2169881741, 3.552174034),
          new NonlinearProgram(65, x -> sq(x[1] - x[2]) + sq(x[1] + x[2] - 10) / 9 + sq(x[3] - 5))
              .nonnegative(x -> 48 - sq(x[1]) - sq(x[2]) - sq(x[3]))
              .from(-5, 5, 0)
              .above(-4.5, -4.5, -5)
              .below(4.5, 4.5, 5)
              .least(0.9535288567)
              .at(3.650461821, 3.65046168, 4.6204170507),
          new NonlinearProgram(71, x -> x[1] * x[4] * (x[1] + x[2] + x[3]) + x[3])
              .zero(x -> sq(x[1]) + sq(x[2]) + sq(x[3]) + sq(x[4]) - 40)
              .nonnegative(x -> x[1] * x[2] * x[3] * x[4] - 25)
              .from(1, 5, 5, 1)
              .above(1)
              .below(5)
              .least(17.0140173)
              .at(1, 4.74299964, 3.82114998, 1.37940829),
          new NonlinearProgram(
                  76,
                  x ->
                      sq(x[1])
                          + 0.5 * sq(x[2])
                          + sq(x[3])
                          + 0.5 * sq(x[4])
                          - x[1] * x[3]
                          + x[3] * x[4]
                          - x[1]
                          - 3 * x[2]
                          + x[3]
                          - x[4])
              .linear("x1 + 2*x2 + x3 + x4 <= 5", "3*x1 + x2 + 2*x3 - x4 <= 4", "x2 + 4*x3 >= 1.5")
              .from(0.5, 0.5, 0.5, 0.5)
              .above(0)
              .least(-103.0 / 22)
              .at(3.0 / 11, 23.0 / 11, 0, 6.0 / 11),
          new NonlinearProgram(
                  77,
                  x ->
                      sq(x[1] - 1)
                          + sq(x[1] - x[2])
                          + sq(x[3] - 1)
                          + pow(x[4] - 1, 4)
                          + pow(x[5] - 1, 6))
              .zero(x -> sq(x[1]) * x[4] + sin(x[4] - x[5]) - 2 * sqrt(2))
              .zero(x -> x[2] + pow(x[3], 4) * sq(x[4]) - 8 - sqrt(2))
              .from(2, 2, 2, 2, 2)
              .least(0.24150513)
              .at(1.166172, 1.182111, 1.380257, 1.506036, 0.6109203),
          new NonlinearProgram(78, x -> x[1] * x[2] * x[3] * x[4] * x[5])
              .zero(x -> sq(x[1]) + sq(x[2]) + sq(x[3]) + sq(x[4]) + sq(x[5]) - 10)
              .zero(x -> x[2] * x[3] - 5 * x[4] * x[5])
              .zero(x -> pow(x[1], 3) + pow(x[2], 3) + 1)
              .from(-2, 1.5, 2, -1, -1)
              .least(-2.91970041)
              .at(-1.717143, 1.595709, 1.827247, -0.7636413, -0.763645),
          new NonlinearProgram(
                  79,
                  x ->
                      sq(x[1] - 1)
                          + sq(x[1] - x[2])
                          + sq(x[2] - x[3])
                          + pow(x[3] - x[4], 4)
                          + pow(x[4] - x[5], 4))
              .zero(x -> x[1] + sq(x[2]) + pow(x[3], 3) - 2 - 3 * sqrt(2))
              .zero(x -> x[2] - sq(x[3]) + x[4] + 2 - 2 * sqrt(2))
              .zero(x -> x[1] * x[5] - 2)
              .from(2, 2, 2, 2, 2)
              .least(0.0787768209)
              .at(1.191127, 1.362603, 1.472818, 1.635017, 1.679081),
          new NonlinearProgram(
                  100,
                  x ->
                      sq(x[1] - 10)
                          + 5 * sq(x[2] - 12)
                          + pow(x[3], 4)
                          + 3 * sq(x[4] - 11)
                          + 10 * pow(x[5], 6)
                          + 7 * sq(x[6])
                          + pow(x[7], 4)
                          - 4 * x[6] * x[7]
                          - 10 * x[6]
                          - 8 * x[7])
              .nonnegative(
                  x -> 127 - 2 * sq(x[1]) - 3 * pow(x[2], 4) - x[3] - 4 * sq(x[4]) - 5 * x[5])
              .nonnegative(x -> 282 - 7 * x[1] - 3 * x[2] - 10 * sq(x[3]) - x[4] + x[5])
              .nonnegative(x -> 196 - 23 * x[1] - sq(x[2]) - 6 * sq(x[6]) + 8 * x[7])
              .nonnegative(
                  x ->
                      -4 * sq(x[1])
                          - sq(x[2])
                          + 3 * x[1] * x[2]
                          - 2 * sq(x[3])
                          - 5 * x[6]
                          + 11 * x[7])
              .from(1, 2, 0, 4, 0, 1, 1)
              .least(680.6300573)
              .at(2.330499, 1.951372, -0.4775414, 4.365726, -0.624487, 1.038131, 1.594227),
          new NonlinearProgram(
                  113,
                  x ->
                      sq(x[1])
                          + sq(x[2])
                          + x[1] * x[2]
                          - 14 * x[1]
                          - 16 * x[2]
                          + sq(x[3] - 10)
                          + 4 * sq(x[4] - 5)
                          + sq(x[5] - 3)
                          + 2 * sq(x[6] - 1)
                          + 5 * sq(x[7])
                          + 7 * sq(x[8] - 11)
                          + 2 * sq(x[9] - 10)
                          + sq(x[10] - 7)
                          + 45)
              .nonnegative(x -> 120 - 3 * sq(x[1] - 2) - 4 * sq(x[2] - 3) - 2 * sq(x[3]) + 7 * x[4])
              .nonnegative(x -> 40 - 5 * sq(x[1]) - 8 * x[2] - sq(x[3] - 6) + 2 * x[4])
              .nonnegative(x -> 30 - 0.5 * sq(x[1] - 8) - 2 * sq(x[2] - 4) - 3 * sq(x[5]) + x[6])
              .nonnegative(
                  x -> -sq(x[1]) - 2 * sq(x[2] - 2) + 2 * x[1] * x[2] - 14 * x[5] + 6 * x[6])
              .nonnegative(x -> 3 * x[1] - 6 * x[2] - 12 * sq(x[9] - 8) + 7 * x[10])
              .linear(
                  "4*x1 + 5*x2 - 3*x7 + 9*x8 <= 105",
                  "10*x1 - 8*x2 - 17*x7 + 2*x8 <= 0",
                  "-8*x1 + 2*x2 + 5*x9 - 2*x10 <= 12")
              .from(2, 3, 5, 5, 1, 2, 7, 3, 6, 10)
              .least(24.3062091)
              .at(
                  2.171996, 2.363683, 8.773926, 5.095984, 0.9906548, 1.430574, 1.321644, 9.828726,
                  8.280092, 8.375927));

  private HockSchittkowskiTable() {}

  private static double sq(double value) {
    return value * value;
  }
}
