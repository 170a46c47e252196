"use strict";

/**
 * Maps an axis's figures to 0..1 and back, and places its ticks. uPlot sees only the unit range,
 * as its own ticks give out long before 1e137.
 */
class Scale {
  constructor(axis, figures) {
    this.log = axis.log;
    const shown = figures.map((figure) => this.warp(figure)).filter((at) => at !== null);
    const least = shown.reduce((a, b) => Math.min(a, b), shown[0] ?? 0);
    const greatest = shown.reduce((a, b) => Math.max(a, b), least);
    this.from = this.warp(axis.min) ?? least;
    this.to = this.warp(axis.max) ?? greatest;
    if (!(this.to - this.from > 1e-12 * Math.abs(this.from))) {
      const margin = this.log ? 0.5 : Math.abs(this.from) / 10 || 1;
      [this.from, this.to] = [this.from - margin, this.from + margin];
    }
  }

  warp(figure) {
    if (figure === null || (this.log && figure <= 0)) return null;
    return this.log ? Math.log10(figure) : figure;
  }

  toUnit(figure) {
    const at = this.warp(figure);
    return at === null ? null : (at - this.from) / (this.to - this.from);
  }

  fromUnit(unit) {
    const at = this.from + unit * (this.to - this.from);
    return this.log ? 10 ** at : at;
  }

  /** Returns about so many round figures between two unit positions. */
  ticks(fromUnit, toUnit, count) {
    const [low, high] = [this.fromUnit(fromUnit), this.fromUnit(toUnit)];
    if (!this.log || high < 5 * low) return Scale.roundSteps(low, high, count, 0);
    const [first, last] = [fromUnit, toUnit].map((unit) => this.from + unit * (this.to - this.from));
    if (last - first > 2) return Scale.roundSteps(first, last, count, 1).map((power) => Number(`1e${power}`));
    return [0, 1, 2]
      .flatMap((offset) => [1, 2, 5].map((digit) => Number(`${digit}e${Math.floor(first) + offset}`)))
      .filter((tick) => tick >= low && tick <= high);
  }

  static roundSteps(low, high, count, leastStep) {
    const rough = Math.max(leastStep, (high - low) / count);
    const power = 10 ** Math.floor(Math.log10(rough));
    const step = power * [1, 2, 5, 10].find((digit) => digit * power >= rough);
    const first = Math.ceil(low / step - 1e-9);
    return Array.from({ length: count + 1 }, (_, i) => Number(((first + i) * step).toPrecision(14))).filter(
      (tick) => tick <= high + 1e-9 * step,
    );
  }

  static format(figure, digits) {
    const rounded = Number(figure.toPrecision(digits));
    const size = Math.abs(rounded);
    return size === 0 || (size >= 1e-3 && size < 1e6)
      ? rounded.toLocaleString("en-US", { maximumSignificantDigits: digits })
      : rounded.toExponential().replace("e+", "e");
  }
}
