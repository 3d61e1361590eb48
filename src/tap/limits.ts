/** What the parser refuses to go beyond. docs/reference/limits.md states the same figures. */
export const LIMITS = {
  lineLength: 10_000_000,
  subtestDepth: 100,
  yamlLength: 1_000_000,
  yamlTokens: 100_000,
  yamlDepth: 100,
  yamlAliases: 1000,
  yamlExpansion: 10_000_000,
  scatter: 1_000_000,
  problems: 1000,
} as const;

/** The name of one of the {@link LIMITS}. */
export type Limit = keyof typeof LIMITS;

/** The sentence that names each limit when a stream goes past it. */
export const REFUSALS: Record<Limit, string> = {
  lineLength: `The line is longer than the limit of ${LIMITS.lineLength} characters.`,
  subtestDepth: `Subtests are nested deeper than the limit of ${LIMITS.subtestDepth} levels.`,
  yamlLength: `The YAML block is longer than the limit of ${LIMITS.yamlLength} characters.`,
  yamlTokens: `The YAML block has more than the limit of ${LIMITS.yamlTokens} tokens.`,
  yamlDepth: `The YAML block is nested deeper than the limit of ${LIMITS.yamlDepth} levels.`,
  yamlAliases: `The YAML block has more than the limit of ${LIMITS.yamlAliases} aliases.`,
  yamlExpansion: `The YAML block's aliases expand to more than the limit of ${LIMITS.yamlExpansion} characters.`,
  scatter: `Result numbers are scattered over more than the limit of ${LIMITS.scatter} ranges of 30.`,
  problems: `There are more problems than the limit of ${LIMITS.problems}. The rest are not listed.`,
};
