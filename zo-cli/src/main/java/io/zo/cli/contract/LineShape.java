package io.zo.cli.contract;

/**
 * The shapes of line that a search must cope with. On each, the gradient predicts a slope of −1.
 */
enum LineShape {
  BOWL("a parabola with its minimum at 1"),
  NARROW("a parabola with its minimum at 1e-6"),
  WIDE("a parabola with its minimum at 1,000"),
  KINKED("a line with a kink at 0.3"),
  CLIMBING("a line that climbs although the gradient says it falls"),
  FLAT("a line that is flat although the gradient says it falls"),
  ENDLESS("a line that falls for ever"),
  WALLED("a line on which trials beyond 0.01 fail"),
  FAILING("a line on which every trial fails");

  private final String label;

  LineShape(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  double change(double step) {
    return switch (this) {
      case BOWL -> step * (step / 2 - 1);
      case NARROW -> step * (step / 2e-6 - 1);
      case WIDE -> step * (step / 2e3 - 1);
      case KINKED -> Math.abs(step - 0.3) - 0.3;
      case CLIMBING -> step;
      case FLAT -> 0;
      case ENDLESS -> -step;
      case WALLED -> step > 0.01 ? Double.POSITIVE_INFINITY : -step;
      case FAILING -> Double.POSITIVE_INFINITY;
    };
  }
}
