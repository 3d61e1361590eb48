/** What the parser refuses to go beyond. docs/limits.md states the same figures. */
export const LIMITS = {
  lineLength: 10_000_000,
  subtestDepth: 100,
  yamlLength: 1_000_000,
  yamlAliases: 1000,
  problems: 1000,
} as const;

/** The sentence that names each limit when a stream goes past it. */
export const REFUSALS: Record<keyof typeof LIMITS, string> = {
  lineLength: `The line is longer than the limit of ${LIMITS.lineLength} characters.`,
  subtestDepth: `Subtests are nested deeper than the limit of ${LIMITS.subtestDepth} levels.`,
  yamlLength: `The YAML block is longer than the limit of ${LIMITS.yamlLength} characters.`,
  yamlAliases: `The YAML block has, or expands to, more than the limit of ${LIMITS.yamlAliases} aliases.`,
  problems: `There are more problems than the limit of ${LIMITS.problems}. The rest are not listed.`,
};
