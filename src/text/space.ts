const invisible = (): RegExp => /[\s\p{C}]/gu;
// All of those, but for a single space between two words.
const easilyMissed = (): RegExp => /(?! )[\s\p{C}]|(?<!\S) | (?!\S)/gu;

/** Whether two texts differ, but only in white space and other characters that cannot be seen. */
export function differOnlyInSpace(one: string, other: string): boolean {
  return one !== other && one.replace(invisible(), "") === other.replace(invisible(), "");
}

/** Writes as escapes the characters that a reader would miss or miscount. */
export function escapeSpace(text: string): string {
  return text.replace(easilyMissed(), escapeCharacter);
}

/** Writes every character outside 33..126 as an escape. */
export function escapeAll(text: string): string {
  return text.replace(/[^!-~]/gu, escapeCharacter);
}

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) as number;
  return code < 256 ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u{${code.toString(16)}}`;
}
