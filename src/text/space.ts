const INVISIBLE = /[\s\p{C}]/gu;

/** Whether two texts differ, but only in white space and other characters that cannot be seen. */
export function differOnlyInSpace(one: string, other: string): boolean {
  return one !== other && one.replace(INVISIBLE, "") === other.replace(INVISIBLE, "");
}

/** Writes white space and other invisible characters as escapes. */
export function escapeSpace(text: string): string {
  return text.replace(INVISIBLE, escapeCharacter);
}

/** Writes every character outside 33..126 as an escape. */
export function escapeAll(text: string): string {
  return text.replace(/[^!-~]/gu, escapeCharacter);
}

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) as number;
  return code < 256 ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u{${code.toString(16)}}`;
}
