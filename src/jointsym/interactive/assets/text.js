// Elements, numbers and words. Text is always inserted as text, never as markup.

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.flat());
  return node;
}

const html = (tag, attributes = {}, ...children) =>
  fill(document.createElement(tag), attributes, children);

const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const formats = {}; // making one takes far longer than using it

// Plain digits where they are few enough to read. A value that rounds to 0 has no sign.
function numberText(value, digits) {
  const options = { notation: Math.abs(value) >= 1e9 ? "scientific" : "standard", ...digits };
  const format = (formats[JSON.stringify(options)] ??= new Intl.NumberFormat("en", options));
  return format.format(value).replace(/^-(?=[0.]*$)/, "").replace("-", "−");
}

function wordsText(words) {
  if (typeof words === "string") return words;
  const [short, whole] = [{ maximumSignificantDigits: 3 }, { maximumFractionDigits: 0 }];
  const values = words.values.map((x) => numberText(x, Math.abs(x) < 100 ? short : whole));
  return words.text.replaceAll("{}", () => values.shift());
}

// Text and subscripts in turn: "M_j,Rd is" gives "M", "j,Rd" and " is".
const pieces = (words) => wordsText(words).split(/_([A-Za-z0-9]+(?:,[A-Z]\w*)?)/);
const written = (words) => pieces(words).map((text, i) => (i % 2 ? html("sub", {}, text) : text));
const spoken = (words) => wordsText(words).replaceAll("_", " ");
