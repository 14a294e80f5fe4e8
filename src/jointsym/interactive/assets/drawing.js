// Draws one panel of the view as SVG, in pixels, so that its lettering never shrinks.

const MARGINS = {
  plot: { left: 56, right: 14, top: 8, bottom: 40 },
  drawing: { left: 8, right: 8, top: 8, bottom: 8 },
};

function ticks([low, high], most) {
  const power = 10 ** Math.floor(Math.log10((high - low) / most));
  const step = [1, 2, 5, 10].map((k) => k * power).find((size) => (high - low) / size <= most);
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: Math.min(count, most + 1) }, (_, i) => (first + i) * step);
}

function projection(panel, width, height) {
  const { left, right, top, bottom } = panel.axes ? MARGINS.plot : MARGINS.drawing;
  const area = { x: left, y: top, width: width - left - right, height: height - top - bottom };
  const [[x0, x1], [y0, y1]] = [panel.x, panel.y];
  let [across, up] = [area.width / (x1 - x0), area.height / (y1 - y0)];
  if (!panel.axes) across = up = Math.min(across, up);
  const place = ([x, y]) => [
    left + area.width / 2 + across * (x - (x0 + x1) / 2),
    top + area.height / 2 - up * (y - (y0 + y1) / 2),
  ];
  return { area, place };
}

// A browser without light-dark() ignores the style and keeps the attribute.
function painted(node, colours, dark) {
  for (const [property, colour] of Object.entries(colours)) {
    node.setAttribute(property, colour ?? "none");
    if (dark[colour]) node.style[property] = `light-dark(${colour}, ${dark[colour]})`;
  }
  return node;
}

function lettering(words, [x, y], [across, up], more = {}) {
  const spans = pieces(words).map((text, i) =>
    svg("tspan", i % 2 ? { dy: 3, "font-size": "78%" } : { dy: i ? -3 : 0 }, text),
  );
  const anchor = ["end", "middle", "start"][across + 1];
  const at = { x: x + 6 * across, y: y + 4 - 11 * up, "text-anchor": anchor };
  return svg("text", { ...at, ...more }, spans);
}

function axes(panel, { area, place }) {
  const [right, bottom] = [area.x + area.width, area.y + area.height];
  const number = (value) => numberText(value, { maximumSignificantDigits: 6 });
  const nodes = [];
  for (const value of ticks(panel.x, 6)) {
    const [x] = place([value, 0]);
    nodes.push(svg("path", { class: "calculator-grid", d: `M${x},${area.y}V${bottom}` }));
    nodes.push(lettering(number(value), [x, bottom], [0, -1]));
  }
  for (const value of ticks(panel.y, 6)) {
    const [, y] = place([0, value]);
    nodes.push(svg("path", { class: "calculator-grid", d: `M${area.x},${y}H${right}` }));
    nodes.push(lettering(number(value), [area.x, y], [-1, 0]));
  }
  const upright = { transform: `translate(8 ${area.y + area.height / 2}) rotate(-90)` };
  return [
    ...nodes,
    svg("path", { class: "calculator-axis", d: `M${area.x},${area.y}V${bottom}H${right}` }),
    lettering(panel.axes[0], [area.x + area.width / 2, bottom + 19], [0, -1]),
    lettering(panel.axes[1], [0, 0], [0, 0], upright),
  ];
}

// A point whose coordinates are rows of values is a curve.
function sampled([x, y]) {
  const row = [x, y].find(Array.isArray) ?? [0];
  return row.map((_, i) => [x[i] ?? x, y[i] ?? y]);
}

function pathThrough(points) {
  const visible = (point) => point?.every((value) => Math.abs(value) < 1e7);
  const step = (point, i) => (visible(points[i - 1]) ? "L" : "M") + point.map((v) => v.toFixed(1));
  return points.map((point, i) => (visible(point) ? step(point, i) : "")).join("");
}

function arrowhead([x0, y0], [x, y], size) {
  const length = Math.hypot(x - x0, y - y0);
  const share = Math.min(size / length, 0.5);
  const [dx, dy] = [(x0 - x) * share, (y0 - y) * share];
  return pathThrough([[x + dx - dy / 3, y + dy + dx / 3], [x, y], [x + dx + dy / 3, y + dy - dx / 3]]);
}

const DRAW = {
  Shape(mark, place, dark) {
    const points = mark.points.flatMap(sampled).map(place);
    const outline = pathThrough(points);
    const path = svg("path", {
      d: outline && mark.fill ? `${outline}Z` : outline,
      "fill-opacity": mark.opacity,
      "stroke-width": mark.width,
      "stroke-dasharray": mark.dash.join(" ") || "none",
    });
    const ends = [[points[0], points.at(-1)], [points.at(-1), points[0]]].slice(0, mark.heads);
    const heads = ends.map((end) => svg("path", { d: arrowhead(...end, 4 + 3 * mark.width) }));
    return [
      painted(path, { fill: mark.fill, stroke: mark.colour }, dark),
      ...heads.map((head) => painted(head, { fill: mark.colour, stroke: mark.colour }, dark)),
    ];
  },
  Dot(mark, place, dark) {
    const [cx, cy] = place(mark.at);
    const dot = svg("circle", { cx, cy, r: 5, stroke: "currentColor" });
    return Number.isFinite(cx + cy) ? [painted(dot, { fill: mark.fill }, dark)] : [];
  },
  Label(mark, place) {
    const [x, y] = place(mark.at);
    return Number.isFinite(x + y) ? [lettering(mark.words, [x, y], mark.side)] : [];
  },
};

function drawPanel(canvas, panel, dark) {
  const { width, height } = canvas.getBoundingClientRect();
  canvas.setAttribute("aria-label", spoken(panel.description));
  canvas.replaceChildren();
  const frame = projection(panel, width, height);
  const { area, place } = frame;
  if (area.width <= 0 || !place([panel.x[0], panel.y[0]]).every(Number.isFinite)) return;
  const marks = panel.marks.filter((m) => m.when).flatMap((m) => DRAW[m.kind](m, place, dark));
  // An inner svg element clips a plot's curves to its axes.
  const clipped = { ...area, viewBox: Object.values(area).join(" "), "aria-hidden": true };
  canvas.append(...(panel.axes ? [...axes(panel, frame), svg("svg", clipped, marks)] : marks));
}

function legendEntry(mark, dark) {
  const points = mark.fill ? [[2, 1], [24, 1], [24, 11], [2, 11]] : [[0, 6], [26, 6]];
  const sample = DRAW[mark.kind]({ ...mark, points, at: [13, 6] }, (point) => point, dark);
  const swatch = svg("svg", { width: 26, height: 12, "aria-hidden": true }, sample);
  return html("span", {}, swatch, written(mark.legend));
}
