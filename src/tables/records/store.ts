import { rmSync } from "node:fs";
import { readGolden, UPDATE, writeGolden } from "../../assertions/output/golden-file.js";
import { diffTexts } from "../../text/diff.js";
import { showPath } from "../../text/frames.js";
import { formatLines, formatRecord, isRecord, type Parsed, parseRecord, type Sections } from "./format.js";

/** Reads a record, if there is one. */
export function readRecord(path: string): Parsed | undefined {
  const file = readGolden(path, "");
  if (!file) return undefined;
  const parsed = parseRecord(file.text, showPath(path));
  return file.garbled ? { damage: "it is not UTF-8" } : parsed;
}

/** Writes a record in one step. One with nothing in it is removed. */
export function writeRecord(path: string, sections: Sections): void {
  if (sections.size === 0) rmSync(path, { force: true });
  else writeGolden(path, formatRecord(sections));
}

/** Whether a file is a record, and not another tool's file with the same extension. */
export function holdsRecord(path: string): boolean {
  return isRecord(readGolden(path, "")?.text ?? "");
}

/** Why a record that is missing or damaged cannot be compared, and what to do. */
export function whyUnusable(path: string, parsed: Parsed | undefined): string {
  return parsed
    ? `The record ${showPath(path)} cannot be read: ${String(parsed.damage)}. To write it anew, ${UPDATE}`
    : `The record ${showPath(path)} does not exist. To create it, ${UPDATE}`;
}

/** A diff of two texts, with their lines as a record has them, so that nothing in them is invisible. */
export function diffRecorded(recorded: string, got: string): string {
  const show = (text: string): string =>
    formatLines(text)
      .map((line) => line.replace(/^\| ?|^! /, ""))
      .join("\n");
  return diffTexts(show(recorded), show(got));
}
