package io.zo.text.internal.statement;

import io.zo.api.InvalidInputException;
import io.zo.text.internal.Suggestions;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads one constraint by recursive descent.
 *
 * <pre>{@code
 * limit   = sum ("<=" | ">=" | "=") sum
 * sum     = product {("+" | "-") product}
 * product = factor {("*" | "/") factor | name | "(" sum ")"}
 * factor  = ("+" | "-") factor | number | name | "(" sum ")"
 * }</pre>
 */
final class LimitParser {
  /** Far beyond what is written by hand, and far within a thread's stack. */
  private static final int DEEPEST = 100;

  /** The characters that an error quotes on each side of its place. */
  private static final int QUOTED = 60;

  /** A name with other characters, such as {@code rate[1]}, is sought up to this length. */
  private static final int LONGEST_ODD_NAME = 100;

  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
  private static final String NONLINEAR =
      " is not linear. Have the simulator give it as an output, and limit that.";

  private final String text;
  private final Map<String, Integer> indices;
  private final int dimension;
  private final Map<Integer, String> variablesByPlace = new LinkedHashMap<>();
  private int place;
  private int depth;
  private String firstName = "";
  private boolean onOutputs;

  /**
   * Takes the index of each name: those of the variables, and from the dimension on the outputs.
   */
  LimitParser(String text, Map<String, Integer> indices, int dimension) {
    this.text = text;
    this.indices = indices;
    this.dimension = dimension;
  }

  Limit limit() {
    LinearForm left = sum();
    Relation relation = relation();
    if (relation == Relation.NONE) {
      throw expected("<=, >= or =");
    }
    LinearForm right = sum();
    int end = skipSpaces();
    if (relation() != Relation.NONE) {
      throw error(end, "a second comparison. Write two constraints.");
    }
    if (end < text.length()) {
      throw expected("+, -, *, / or the end");
    }
    LinearForm form = left.plus(right.times(-1)).times(relation == Relation.AT_LEAST ? -1 : 1);
    double[] coefficients = new double[onOutputs ? indices.size() - dimension : dimension];
    // Adding to 0 leaves no negative zero.
    finite(form, 0)
        .coefficients()
        .forEach((index, amount) -> coefficients[onOutputs ? index - dimension : index] += amount);
    if (Arrays.stream(coefficients).allMatch(amount -> amount == 0)) {
      throw error(0, "it depends on no variable and no output.");
    }
    return new Limit(
        text, onOutputs, coefficients, 0 - form.constant(), relation == Relation.EQUAL);
  }

  /** Returns the text with each variable under the name that the list has at its position. */
  String renamed(List<String> names) {
    limit();
    StringBuilder renamed = new StringBuilder();
    int copied = 0;
    for (Map.Entry<Integer, String> variable : variablesByPlace.entrySet()) {
      int at = variable.getKey();
      renamed.append(text, copied, at);
      // A name such as e1 must not join the number before it.
      if (at > 0 && (isInWord(at - 1) || text.charAt(at - 1) == '.')) {
        renamed.append(' ');
      }
      renamed.append(names.get(indices.getOrDefault(variable.getValue(), 0)));
      copied = at + variable.getValue().length();
    }
    return renamed.append(text, copied, text.length()).toString();
  }

  private enum Relation {
    AT_MOST,
    AT_LEAST,
    EQUAL,
    NONE
  }

  private Relation relation() {
    if (take("<=", "≤", "<")) {
      return Relation.AT_MOST;
    }
    if (take(">=", "≥", ">")) {
      return Relation.AT_LEAST;
    }
    return take("==", "=") ? Relation.EQUAL : Relation.NONE;
  }

  private LinearForm sum() {
    LinearForm sum = product();
    for (int sign = sign(); sign != 0; sign = sign()) {
      sum = sum.plus(product().times(sign));
    }
    return sum;
  }

  private int sign() {
    return take("+") ? 1 : take("-", "−") ? -1 : 0;
  }

  private LinearForm product() {
    LinearForm product = factor();
    boolean divided = false;
    while (true) {
      int at = skipSpaces();
      if (take("^", "**")) {
        throw error(at, "a power" + NONLINEAR);
      } else if (take("/")) {
        product = divide(product, factor(), at);
        divided = true;
      } else if (take("*", "×", "·")) {
        product = multiply(product, factor(), at);
        divided = false;
      } else if (text.startsWith("(", at) || !match(WORD).isEmpty()) {
        product = multiply(product, factor(), at);
        if (divided) {
          throw error(at, "a/b c can be read in two ways. Write the *, or parentheses.");
        }
      } else {
        return product;
      }
      finite(product, at);
    }
  }

  private LinearForm multiply(LinearForm left, LinearForm right, int at) {
    if (!left.isConstant() && !right.isConstant()) {
      throw error(at, "a product of " + (onOutputs ? "outputs" : "variables") + NONLINEAR);
    }
    return left.isConstant() ? right.times(left.constant()) : left.times(right.constant());
  }

  private LinearForm divide(LinearForm left, LinearForm right, int at) {
    if (!right.isConstant()) {
      throw error(at, "a division by " + (onOutputs ? "an output" : "a variable") + NONLINEAR);
    }
    if (right.constant() == 0) {
      throw error(at, "a division by zero.");
    }
    return left.dividedBy(right.constant());
  }

  private LinearForm factor() {
    int at = skipSpaces();
    if (++depth > DEEPEST) {
      throw error(at, "parentheses and signs nest more than " + DEEPEST + " deep.");
    }
    int sign = sign();
    LinearForm factor = sign != 0 ? factor().times(sign) : take("(") ? enclosed() : atom();
    depth--;
    return finite(factor, at);
  }

  private LinearForm enclosed() {
    LinearForm sum = sum();
    if (!take(")")) {
      throw expected("')'");
    }
    return sum;
  }

  private LinearForm atom() {
    String number = match(NUMBER);
    String name = longestName();
    if (name.length() > number.length()) {
      return named(name);
    }
    if (!number.isEmpty()) {
      place += number.length();
      return LinearForm.ofNumber(Double.parseDouble(number));
    }
    String word = match(WORD);
    if (word.isEmpty()) {
      throw expected("a number, a name or '('");
    }
    if (text.startsWith("(", place + word.length())) {
      throw error(place, "a function" + NONLINEAR);
    }
    throw error(
        place, String.valueOf(Suggestions.unknown("name", word, indices.keySet()).getMessage()));
  }

  /** Names may hold any character, so the known ones decide where a name ends. */
  private String longestName() {
    int longest = Math.max(LONGEST_ODD_NAME, match(WORD).length());
    for (int end = Math.min(text.length(), place + longest); end > place; end--) {
      boolean splitsWord = end < text.length() && isInWord(end - 1) && isInWord(end);
      if (!splitsWord && indices.containsKey(text.substring(place, end))) {
        return text.substring(place, end);
      }
    }
    return "";
  }

  private boolean isInWord(int at) {
    return Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_';
  }

  private LinearForm named(String name) {
    int index = indices.getOrDefault(name, 0);
    boolean isOutput = index >= dimension;
    if (firstName.isEmpty()) {
      firstName = name;
      onOutputs = isOutput;
    } else if (isOutput != onOutputs) {
      throw error(
          place,
          "it mixes the variable '"
              + (isOutput ? firstName : name)
              + "' and the output '"
              + (isOutput ? name : firstName)
              + "'. Have the simulator give the variable as an output too.");
    }
    if (!isOutput) {
      variablesByPlace.put(place, name);
    }
    place += name.length();
    return LinearForm.ofName(index);
  }

  private LinearForm finite(LinearForm form, int at) {
    if (!form.isFinite()) {
      throw error(at, "a number is too large.");
    }
    return form;
  }

  private boolean take(String... symbols) {
    skipSpaces();
    for (String symbol : symbols) {
      if (text.startsWith(symbol, place)) {
        place += symbol.length();
        return true;
      }
    }
    return false;
  }

  private String match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(place, text.length());
    return matcher.lookingAt() ? matcher.group() : "";
  }

  private int skipSpaces() {
    while (place < text.length()
        && (Character.isWhitespace(text.charAt(place))
            || Character.isSpaceChar(text.charAt(place)))) {
      place++;
    }
    return place;
  }

  private InvalidInputException expected(String what) {
    String found =
        place < text.length() ? "'" + Character.toString(text.codePointAt(place)) + "'" : "the end";
    return error(place, "expected " + what + ", but found " + found + ".");
  }

  private InvalidInputException error(int at, String cause) {
    int from = Math.max(0, at - QUOTED);
    int to = Math.min(text.length(), at + QUOTED);
    String quoted =
        (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
    return new InvalidInputException(
        "constraint '" + quoted + "', column " + (at + 1) + ": " + cause);
  }
}
