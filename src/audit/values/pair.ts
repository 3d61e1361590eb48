/** The value for the subject's side of a comparison, and that for the other side. */
export type Values = readonly [unknown, unknown];

/** Two values to put where an assertion compares. */
export interface Pair {
  /** What a report calls them: "two Dates". */
  name: string;
  values: Values;
  /** Controls: the pair counts only if the assertion tells all of these apart. */
  ifDifferent?: Values[];
  /** Controls: the pair counts only if it takes all of these for equal. */
  ifSame?: Values[];
  /** Whether to try it again with the sides exchanged, in its controls too. */
  bothWays?: boolean;
}

/** The pair, and its mirror image if it asks for that. */
export function directionsOf(pair: Pair): Pair[] {
  if (!pair.bothWays) return [pair];
  const mirror = ([left, right]: Values): Values => [right, left];
  const { name, values, ifDifferent = [], ifSame = [] } = pair;
  return [
    pair,
    { name, values: mirror(values), ifDifferent: ifDifferent.map(mirror), ifSame: ifSame.map(mirror) },
  ];
}
