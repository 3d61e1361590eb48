/** The flags that choose node:test's reporter. */
export const REPORTER_FLAGS = /^--test-reporter\b/;

/** A word as Node reads it from NODE_OPTIONS: spaces end it, except between double quotes. */
const WORD = /(?:[^ "]|"(?:\\.|[^"\\])*")+/g;

/** The text of NODE_OPTIONS without the flags that match, and without their values. */
export function withoutFlags(nodeOptions: string, unwanted: RegExp): string {
  let dropping = false;
  const kept = (nodeOptions.match(WORD) ?? []).filter((word) => {
    // Node reads `_` in a flag's name as `-`.
    const flag = word.replaceAll('"', "").replaceAll("_", "-");
    if (flag.startsWith("-")) dropping = unwanted.test(flag);
    return !dropping;
  });
  return kept.join(" ");
}
