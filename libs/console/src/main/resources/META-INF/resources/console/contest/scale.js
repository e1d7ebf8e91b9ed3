/**
 * A scale on which close scores stand apart. A contest's scores start thousands of MEUR above where they end, and its
 * leaders may end a thousandth apart, so neither an even nor a logarithmic scale shows both. Here each present score
 * has a grid line of its own, as have a few past ones. The lines are evenly spaced, and the scale is even between two.
 */

const PAST_LINES = 5;
const DIGITS = { least: 1, most: 6 };

/** @param {number[]} values */
const ascending = (values) => [...new Set(values)].sort((a, b) => a - b);

/** @param {number[]} presentMeur @param {number[]} pastMeur every score that is drawn */
export function partingScale(presentMeur, pastMeur) {
  const past = ascending(pastMeur);
  const quantiles = Array.from(
    { length: past.length && PAST_LINES },
    (_, index) => past[Math.round((index * (past.length - 1)) / (PAST_LINES - 1))],
  );
  const linesMeur = ascending([...presentMeur, ...quantiles]);
  const leastGapMeur = Math.min(...linesMeur.slice(1).map((meur, below) => meur - linesMeur[below]));
  return {
    linesMeur,
    /** Enough to tell the lines apart. */
    digits: Math.max(DIGITS.least, Math.min(DIGITS.most, Math.ceil(-Math.log10(leastGapMeur)))),
    /** In lines above the lowest. @param {number} meur */
    height(meur) {
      const below = linesMeur.findLastIndex((line) => line <= meur);
      const [low, high] = linesMeur.slice(below);
      return high === undefined ? below : below + (meur - low) / (high - low);
    },
  };
}
