// Filters the ledger page by paper and by verdict. Without scripts, every entry shows.
document.addEventListener("DOMContentLoaded", () => {
  const bar = document.getElementById("ledger-filter");
  if (!bar) return;
  const entries = [...document.querySelectorAll(".ledger-entry")];
  const selects = ["paper", "verdict"].map((kind) => {
    const classes = entries.flatMap((entry) => [...entry.classList]);
    const select = document.createElement("select");
    select.name = kind;
    select.add(new Option("all", ""));
    for (const name of new Set(classes.filter((c) => c.startsWith(`${kind}-`)))) {
      select.add(new Option(name.slice(kind.length + 1).replaceAll("-", "_"), name));
    }
    const label = document.createElement("label");
    label.append(kind, select);
    bar.append(label);
    return select;
  });
  const count = document.createElement("output");
  bar.append(count);
  const filter = () => {
    for (const entry of entries) {
      entry.hidden = selects.some(({ value }) => value && !entry.classList.contains(value));
    }
    count.textContent = `${entries.filter((entry) => !entry.hidden).length} shown`;
  };
  bar.addEventListener("change", filter);
  filter();
});
