package io.zo.core.internal.evaluation;

import java.nio.ByteBuffer;
import java.util.Base64;

/**
 * Arrays as words of a journal: big-endian bytes in Base64. That keeps every bit, in about half the
 * room of decimals, and needs no search for digits. It is stored, so it must never change.
 */
final class Packing {
  private Packing() {}

  static String pack(int[] numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * numbers.length);
    bytes.asIntBuffer().put(numbers);
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  static String pack(double[] numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
    bytes.asDoubleBuffer().put(numbers);
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  static int[] ints(String word) {
    ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(word));
    int[] numbers = new int[bytes.remaining() / Integer.BYTES];
    bytes.asIntBuffer().get(numbers);
    return numbers;
  }

  static double[] doubles(String word) {
    ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(word));
    double[] numbers = new double[bytes.remaining() / Double.BYTES];
    bytes.asDoubleBuffer().get(numbers);
    return numbers;
  }
}
