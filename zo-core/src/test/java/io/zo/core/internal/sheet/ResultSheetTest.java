package io.zo.core.internal.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.core.AskTell;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultSheetTest {
  private static final Problem PLAIN = Problem.minimize(AskTell.TOLD).from(0, 0);
  private static final List<String> MEANT = List.of("12=[-0.5]", "1234=[1234.25]");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,value\n12,-0.5\n1234,1234.25\n",
        "id,value\r\n12,-0.5\r\n\r\n,\r\n1234,1234.25",
        "id,value\r12.0,\u22120.5\r\"1,234\",\"1,234.25\"\r",
        "\uFEFFid;value\n12;-0,5\n1.234;1.234,25\n",
        "sep=;\nid;value;\n12,0;-5,0E-01\n1 234;1\u00a0234,25;;\n",
        "ID\t Value \n'12\t-.5\n1234\t1'234.25\n",
        """
        "Results, id and value

        "value", note, "id"
        -0.5, "a,
        b", 12
        1.23425D+03,,1234
        """,
        "Run 3;;;\n;id;seed;value\n;12;7;-0,5\n;1234;;1234,25\n",
        "id,value\n12,\"-0,5\"\n\uFEFFid,value\n1234,\"1234,25\"\n"
      })
  void dialectsGiveTheSameResults(String text) {
    assertThat(results(read(text))).isEqualTo(MEANT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void encodingsGiveTheSameResults(String encoding) {
    byte[] bytes =
        "id;Größe;value\r\n12;ä;-0,5\r\n1234;;1234,25\r\n".getBytes(Charset.forName(encoding));
    ResultSheet sheet = new ResultSheet(Path.of("f.csv"), bytes, new Columns(PLAIN));
    assertThat(results(sheet)).isEqualTo(MEANT);
    assertThat(sheet.warning()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "nan", "-NaN", "NA", "n/a", "#N/A", "#DIV/0!", "#NV", "#¡VALOR!", "Err:502"})
  void whatIsNoNumberIsAFailedCall(String cell) {
    assertThat(results(read("id,value\n1," + cell + "\n"))).containsExactly("1=[NaN]");
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of("", "line 1: the file is empty"),
        Arguments.of("1,2\n", "line 1: found no header"),
        Arguments.of("Title\nid;cost\n1;2\n", "line 2: the header lacks value"),
        Arguments.of("1,2\nid,value\n", "line 1: this row is above the header"),
        Arguments.of("id,value,Value\n1,2,3\n", "line 1: columns 2 and 3 both stand for 'value'"),
        Arguments.of(
            "id,value\n1,2\n\n2\n", "line 4: the row has 1 cell, and the header 2: it is cut"),
        Arguments.of("id,value\n1,2\n2,", "line 3: the file ends before this row's result"),
        Arguments.of("id,value\n1,2,5\n", "line 2: the row has 3 cells"),
        Arguments.of("id,value,note\n1,2,5,\n", "line 2: the row has 4 cells"),
        Arguments.of("id,value,\n1,2,5\n", "line 2: the row has 3 cells"),
        Arguments.of("id,n,value\n1,\"a\nb\",2\n2,,\"3\n", "line 4: a quoted cell is not closed"),
        Arguments.of("id,value\n1,2\n1,2.0\n1,3\n", "line 4: call 1 has another result on line 2"),
        Arguments.of("id,value\n1,#####\n", "line 2: value: expected a number"),
        Arguments.of("id,value\n1,12%\n", "line 2: value: expected a number"),
        Arguments.of("id,value\n1.5,2\n", "line 2: id: expected a whole number"),
        Arguments.of("id,value\n,2\n", "line 2: id: expected a whole number"),
        Arguments.of("id;value\n12,000;2\n", "line 2: id: the mark in '12,000'"),
        Arguments.of("id;value\n1;1,234\n", "line 2: value: the mark in '1,234' may be for"),
        Arguments.of("id;value\n1;1.234\n", "line 2: value: the mark in '1.234' may be for"),
        Arguments.of("id;value\n1;0,5\n2;1.234\n", "line 3: value: the mark in '1.234'"),
        Arguments.of("id,value\n1,\"1,234\"\n", "line 2: value: the mark in '1,234'"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsNamedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("f.csv, " + message);
  }

  @Test
  void otherResultsSettleADoubtfulMark() {
    assertThat(results(read("id;value\n1;1,234\n2;0,5\n"))).containsExactly("1=[1.234]", "2=[0.5]");
    assertThat(results(read("id;value\n1;1.234\n2;0.5\n"))).containsExactly("1=[1.234]", "2=[0.5]");
    assertThat(results(read("id,value\n1,1.234\n"))).containsExactly("1=[1.234]");
  }

  @Test
  void aFileCutAnywhereNeverGivesAWrongResultInSilence() {
    String whole = "id,seed,value\n12,77,-0.5\n1234,78,1234.25\n";
    int doubted = 0;
    for (int length = 0; length < whole.length(); length++) {
      try {
        ResultSheet sheet = read(whole.substring(0, length));
        if (sheet.warning().isEmpty()) {
          assertThat(MEANT).containsAll(results(sheet));
        } else {
          doubted++;
        }
      } catch (InvalidInputException refusal) {
        assertThat(refusal).hasMessageStartingWith("f.csv, line");
      }
    }
    assertThat(doubted).isEqualTo("0.5".length() + "1234.25".length());
  }

  @Test
  void everyBitSurvivesADecimalComma() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 200; i++) {
      double value = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-60, 60));
      String cell = Double.toString(value).replace('.', ',');
      assertThat(read("id;value\n1;" + cell + "\n").rows().get(0).outputs()).containsExactly(value);
    }
  }

  @Test
  void noVariableOrOutputIsTakenForAnotherColumn() {
    Problem named =
        Problem.minimize(AskTell.TOLD).from(0, 0, 0, 0).named("id", "Seed", "VALUE", "a");
    assertThat(new Columns(named).header()).isEqualTo("id,seed,x.id,x.Seed,x.VALUE,a");
    assertThat(results(read("id,output.id,Cost\n1,2,3\n", PLAIN.outputs("cost", "id"))))
        .containsExactly("1=[3.0, 2.0]");
    assertThat(results(read("cost,id\n3,1\n", PLAIN.outputs("cost")))).containsExactly("1=[3.0]");
  }

  private static ResultSheet read(String text) {
    return read(text, PLAIN);
  }

  private static ResultSheet read(String text, Problem problem) {
    return new ResultSheet(Path.of("f.csv"), text.getBytes(UTF_8), new Columns(problem));
  }

  private static List<String> results(ResultSheet sheet) {
    return sheet.rows().stream().map(row -> row.id() + "=" + row.outputs()).toList();
  }
}
