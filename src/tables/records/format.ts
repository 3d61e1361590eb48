// Users keep these files, so every later version must read format 1 as this one does. See docs/reference/tables.md.
import { UsageError } from "../../text/usage.js";

/** What a record holds: texts under headings. A heading is one line, and stands once. */
export type Sections = ReadonlyMap<string, string>;

/** A record as it was read. One that is `damaged` is never compared, but may be written anew. */
export type Parsed = { sections: Sections; damage?: undefined } | { damage: string; sections?: undefined };

const FORMAT = 1;
const HEADER = /^# Proofmark record, format (\d+)$/;
const NO_NEWLINE = "\\ no newline at the end";
// What an editor, a terminal or a checkout would change or hide. A tab inside a line is safe.
const fragile = (): RegExp => /(?!\t)[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** The text of a record's file. */
export function formatRecord(sections: Sections): string {
  const parts = [...sections].map(([heading, text]) => [`[${heading}]`, ...formatLines(text)].join("\n"));
  return `${[`# Proofmark record, format ${FORMAT}`, ...parts].join("\n\n")}\n`;
}

/** The lines that stand for a text. Each begins with a mark, so that none can pass for a heading. */
export function formatLines(text: string): string[] {
  const lines = text.split("\n");
  const unended = lines.at(-1) !== "";
  if (!unended) lines.pop();
  return [...lines.map(formatLine), ...(unended ? [NO_NEWLINE] : [])];
}

/** A line with its control characters and its invisible ones written as JSON's escapes. */
export function escapeFragile(line: string): string {
  return line.replace(fragile(), (character) =>
    character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
}

/** Reads the text of a record's file. It throws for a later format, which must not be overwritten either. */
export function parseRecord(content: string, file: string): Parsed {
  // No line is written with white space at its end, so whatever is there came from an editor or a checkout.
  const lines = content.split(/\r\n?|\n/).map((line) => line.trimEnd());
  const start = lines.findIndex((line) => line !== "");
  const format = HEADER.exec(lines[start] ?? "")?.[1];
  if (format === undefined)
    return { damage: `it does not begin with "# Proofmark record, format ${FORMAT}"` };
  if (Number(format) !== FORMAT) {
    throw new UsageError(
      `The record ${file} has format ${format}, and this version of Proofmark reads ${FORMAT}. Upgrade Proofmark.`,
    );
  }

  const sections = new Map<string, string>();
  let heading: string | undefined;
  for (const [index, line] of lines.entries()) {
    if (index <= start || line === "") continue;
    const opened = /^\[(.+)\]$/.exec(line)?.[1];
    if (opened !== undefined && sections.has(opened)) return { damage: `line ${index + 1} repeats ${line}` };
    heading = opened ?? heading;
    const text = opened === undefined ? withLine(sections.get(heading ?? ""), line) : "";
    if (heading === undefined || text === undefined)
      return { damage: `line ${index + 1} is neither a heading nor a line of text below one` };
    sections.set(heading, text);
  }
  return { sections };
}

/** Whether a file's text is a record, even a damaged one. */
export function isRecord(content: string): boolean {
  return HEADER.test(/\S.*/.exec(content)?.[0].trimEnd() ?? "");
}

function formatLine(line: string): string {
  if (line === "") return "|";
  return fragile().test(line) || /\s$/.test(line) ? `! ${escapeFragile(JSON.stringify(line))}` : `| ${line}`;
}

function withLine(text: string | undefined, line: string): string | undefined {
  if (text === undefined || (text !== "" && !text.endsWith("\n"))) return undefined;
  if (line === NO_NEWLINE) return text === "" ? undefined : text.slice(0, -1);
  if (line === "|" || line.startsWith("| ")) return `${text}${line.slice(2)}\n`;
  try {
    return line.startsWith('! "') ? `${text}${JSON.parse(line.slice(2)) as string}\n` : undefined;
  } catch {
    return undefined;
  }
}
