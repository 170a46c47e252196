package io.zo.problems.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HockSchittkowskiTest {
  @Test
  void theListedNumbersAreThoseOfTheTable() {
    assertThat(HockSchittkowskiTable.PROGRAMS)
        .extracting(NonlinearProgram::number)
        .isEqualTo(HockSchittkowski.numbers());
  }
}
