/** The text of a name or reason: trimmed, with `\\` and `\#` read as `\` and `#`. */
export function readText(written: string): string {
  const text = written.trim();
  return text.includes("\\") ? text.replace(/\\([\\#])/g, "$1") : text;
}
