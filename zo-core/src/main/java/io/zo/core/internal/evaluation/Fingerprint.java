package io.zo.core.internal.evaluation;

/**
 * A 64-bit digest of a request. It is stored in run folders, so its arithmetic must never change.
 */
final class Fingerprint {
  private long state;

  Fingerprint add(int[] numbers) {
    mix(numbers.length);
    for (int number : numbers) {
      mix(number);
    }
    return this;
  }

  Fingerprint add(double[] numbers) {
    mix(numbers.length);
    for (double number : numbers) {
      mix(Double.doubleToLongBits(number));
    }
    return this;
  }

  long value() {
    return state;
  }

  private void mix(long word) {
    state = (state + word + 0x9e3779b97f4a7c15L) * 0xbf58476d1ce4e5b9L;
    state = (state ^ (state >>> 31)) * 0x94d049bb133111ebL;
    state ^= state >>> 29;
  }
}
