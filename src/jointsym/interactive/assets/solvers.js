// Generic numerics for the generated model. The underscores keep clear of a paper's symbols.

function _sample(count, f) {
  return Array.from({ length: count }, (_, i) => f(i / (count - 1)));
}

// Bisection of an increasing function. Without a change of sign it gives the nearer end.
function _root(f, low, high) {
  if (f(low) >= 0) return low;
  for (let i = 0; i < 100; i++) {
    const middle = (low + high) / 2;
    if (f(middle) > 0) high = middle;
    else low = middle;
  }
  return high;
}

// Nelder and Mead's descent, in the log-odds of values that lie between 0 and 1.
function _minimum(f, start) {
  const fractions = (odds) => odds.map((z) => 1 / (1 + Math.exp(-z)));
  const trial = (odds) => {
    const value = f(fractions(odds));
    return { odds, value: Number.isFinite(value) ? value : Number.MAX_VALUE };
  };
  const towards = (from, to, share) => trial(from.map((z, i) => z + share * (to[i] - z)));

  function descend(first) {
    const moved = (i) => trial(first.odds.map((z, j) => (i === j ? z + 0.5 : z)));
    let simplex = [first, ...start.map((_, i) => moved(i))];
    for (let step = 0; ; step++) {
      simplex.sort((p, q) => p.value - q.value);
      const best = simplex[0];
      const worst = simplex.pop();
      if (step === 400 || worst.value - best.value <= 1e-12 * Math.abs(best.value)) return best;
      const centre = start.map((_, i) => simplex.reduce((s, p) => s + p.odds[i], 0) / start.length);
      const mirrored = towards(centre, worst.odds, -1);
      if (mirrored.value < best.value) {
        const further = towards(centre, worst.odds, -2);
        simplex.push(further.value < mirrored.value ? further : mirrored);
      } else if (mirrored.value < simplex.at(-1).value) {
        simplex.push(mirrored);
      } else {
        const nearer = towards(centre, worst.odds, mirrored.value < worst.value ? -0.5 : 0.5);
        if (nearer.value < Math.min(mirrored.value, worst.value)) simplex.push(nearer);
        else simplex = [...simplex, worst].map((p) => towards(best.odds, p.odds, 0.5));
      }
    }
  }

  // A simplex can collapse short of the minimum, so it starts afresh once.
  return fractions(descend(descend(trial(start.map((x) => Math.log(x / (1 - x)))))).odds);
}
