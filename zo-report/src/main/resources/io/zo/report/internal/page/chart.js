/** Draws the chart that an element's data-chart attribute describes. */
class Chart {
  static HEIGHT = 280;

  constructor(element) {
    this.element = element;
    this.spec = JSON.parse(element.dataset.chart);
    const { x, y, positions, lines, stepped, dotted, discrete, marks = [] } = this.spec;
    const across = new Scale(x, positions);
    const up = new Scale(y, [
      ...lines.flatMap((line) => [...line.values, ...(line.low ?? []), ...(line.high ?? [])]),
      ...marks.flatMap((mark) => [mark.low, mark.value, mark.high]),
    ]);
    // Marks need room for their dots and labels.
    const margin = marks.length > 0 ? { x: 0.02, y: 0.12 } : { x: 0, y: 0.03 };
    const widened = (low, high, share) => [low - share * (high - low), high + share * (high - low)];
    const data = [positions.map((position) => across.toUnit(position))];
    const series = [{}];
    const bands = [];
    const add = (line, figures, options) => {
      data.push(figures.map((figure) => up.toUnit(figure)));
      return series.push({ label: line.label, points: { show: false }, ...options }) - 1;
    };
    for (const line of lines.filter((line) => line.low)) {
      const edge = { stroke: "transparent", width: 1 };
      bands.push({ series: [add(line, line.high, edge), add(line, line.low, edge)], fill: `${line.colour}22` });
    }
    // In reverse, so that the suite's first solver lies on top.
    for (const line of [...lines].reverse()) {
      add(line, line.values, {
        stroke: line.colour,
        width: 1.75,
        dash: line.dash.map((length) => length * devicePixelRatio),
        points: { show: dotted || line.values.filter((value) => value !== null).length === 1, fill: line.colour },
        spanGaps: line.unbroken ?? false,
        ...(line.dots && { paths: () => null, points: { show: true, size: 4, width: 0, fill: line.colour } }),
        ...(stepped && { paths: uPlot.paths.stepped({ align: 1 }) }),
      });
    }
    this.readout = Object.assign(document.createElement("div"), { className: "readout", hidden: true });
    this.plot = new uPlot(
      {
        ...this.size(),
        series,
        bands,
        padding: [8, 22, 0, 0],
        legend: { show: false },
        cursor: { y: false, points: { show: false }, drag: { x: true, y: true, uni: 20 } },
        scales: {
          x: { time: false, range: (_, low, high) => (low < high ? widened(low, high, margin.x) : [0, 1]) },
          y: { range: () => widened(0, 1, margin.y) },
        },
        axes: [Chart.axis(x, across, 5, () => 28, discrete && positions), Chart.axis(y, up, 7, Chart.roomFor)],
        hooks: {
          setCursor: [(plot) => this.read(plot.cursor.idx)],
          draw: [(plot) => marks.forEach((mark) => Chart.mark(plot, mark, across, up))],
        },
      },
      data,
      element,
    );
    element.append(this.readout);
  }

  /** Draws a point with its whisker, and its label on the side that has more room. */
  static mark(plot, { label, colour, position, low, value, high }, across, up) {
    if (up.toUnit(value) === null) return;
    const { ctx, bbox } = plot;
    const pixel = devicePixelRatio;
    const height = (figure) => plot.valToPos(up.toUnit(figure) ?? -1, "y", true);
    const x = plot.valToPos(across.toUnit(position), "x", true);
    const [top, bottom] = [height(high ?? value), height(low ?? value)];
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    ctx.clip();
    Object.assign(ctx, { strokeStyle: colour, fillStyle: colour, lineWidth: 2 * pixel, lineJoin: "round" });
    ctx.setLineDash([]);
    ctx.stroke(new Path2D(`M${x} ${top}V${bottom}`));
    for (const end of [top, bottom]) ctx.stroke(new Path2D(`M${x - 4 * pixel} ${end}h${8 * pixel}`));
    ctx.beginPath();
    ctx.arc(x, height(value), 4.5 * pixel, 0, 2 * Math.PI);
    ctx.fill();
    const side = Math.round((2 * (x - bbox.left)) / bbox.width);
    // A line that begins low goes up, through a label above it.
    const below = side === 0 && top > bbox.top + bbox.height / 2;
    const y = below ? bottom + 6 * pixel : top - 6 * pixel;
    Object.assign(ctx, {
      font: `600 ${12 * pixel}px system-ui, sans-serif`,
      textAlign: ["left", "center", "right"][side] ?? "center",
      textBaseline: below ? "top" : "bottom",
      strokeStyle: "#fff",
      lineWidth: 4 * pixel,
    });
    ctx.strokeText(label, x, y);
    ctx.fillText(label, x, y);
    ctx.restore();
  }

  static axis({ label }, scale, count, size, fixedTicks) {
    let ticks = [];
    return {
      label: label || undefined,
      labelSize: 18,
      labelFont: "12px system-ui, sans-serif",
      font: "11px system-ui, sans-serif",
      stroke: "#444",
      grid: { stroke: "#e8e8e8", width: 1 },
      ticks: { size: 4 },
      size,
      splits: (_plot, _axis, low, high) =>
        (ticks = fixedTicks || scale.ticks(low, high, count)).map((tick) => scale.toUnit(tick)),
      values: () => ticks.map((tick) => Scale.format(tick, 14)),
    };
  }

  static roomFor(_plot, labels) {
    return 14 + 6.5 * Math.max(4, ...(labels ?? []).map((label) => label.length));
  }

  size() {
    return { width: this.element.clientWidth, height: Chart.HEIGHT };
  }

  fit() {
    if (this.element.clientWidth > 0) this.plot.setSize(this.size());
  }

  show(label, show) {
    this.plot.series.forEach((series, index) => {
      if (index > 0 && series.label === label) this.plot.setSeries(index, { show });
    });
  }

  read(index) {
    this.readout.hidden = index === null;
    if (index === null) return;
    const { x, positions, lines } = this.spec;
    this.readout.textContent = [
      `${x.label}: ${Scale.format(positions[index], 7)}`,
      ...lines
        .filter((line) => line.values[index] !== null)
        .map((line) => `${line.label}: ${Scale.format(line.values[index], 7)}`),
    ].join("\n");
    this.readout.classList.toggle("left", index > positions.length / 2);
  }
}
