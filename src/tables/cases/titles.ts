import { findDifference } from "../../assertions/deep/find-difference.js";
import { clip } from "../../text/diff.js";
import { scrubFolders } from "../../text/scrub/folders.js";
import { showInline } from "../../text/show-bounded.js";
import { UsageError } from "../../text/usage.js";
import { escapeFragile } from "../records/format.js";
import type { Row } from "./rows.js";

const WIDTH = 100;

/** The title of each row's test, such as "toBeWithin fails: 5, 1, 3". It refuses a case that stands twice. */
export function titlesOf(name: string, rows: readonly Row[]): Map<Row, string> {
  const taken = new Set<string>();
  const alike = new Map<string, Row[]>();
  return new Map(
    rows.map((row) => {
      const shown = showArgs(row);
      // Only rows that print alike or are named alike can be the same, which spares comparing all with all.
      for (const key of [`args ${shown}`, ...(row.name === undefined ? [] : [`name ${row.name}`])]) {
        const others = alike.get(key) ?? [];
        for (const other of others) checkDistinct(other, row);
        alike.set(key, [...others, row]);
      }
      const base = escapeFragile(`${name} ${row.list}: ${row.name ?? (shown || fallback(row))}`);
      let title = base;
      for (let count = 2; taken.has(title); count++) title = `${base} (${count})`;
      taken.add(title);
      return [row, title];
    }),
  );
}

// A function's source would change with each compiler, and to call it now could have effects.
function showArgs({ args }: Row): string {
  if (typeof args === "function") return "";
  // A snapshot is found by its title, which must therefore be the same in every checkout.
  return clip(scrubFolders(Array.from(args, showInline).join(", "), process.cwd()), 0, WIDTH);
}

function fallback({ args, index }: Row): string {
  return typeof args === "function" ? `case ${index + 1}` : "no arguments";
}

function checkDistinct(one: Row, other: Row): void {
  const both = `The cases ${one.list}[${one.index}] and ${other.list}[${other.index}]`;
  if (one.list === other.list && one.name !== undefined && one.name === other.name)
    throw new UsageError(`${both} have the same name, "${one.name}".`);
  if (typeof one.args === "function" || typeof other.args === "function") {
    if (one.args === other.args) throw new UsageError(`${both} have the same function. Remove one.`);
    return;
  }
  const [args, otherArgs] = [one.args, other.args];
  if (args.length !== otherArgs.length) return;
  const same = `${both} have the same arguments: ${showArgs(one) || "none"}. Remove one`;
  if (args.every((arg, index) => Object.is(arg, otherArgs[index]))) throw new UsageError(`${same}.`);
  // An assertion may tell equal objects apart, and then they stand in two lists, have names, or repeat differently.
  if (one.list !== other.list || (one.name ?? other.name) !== undefined) return;
  if (args.some((arg, index) => args.indexOf(arg) !== otherArgs.indexOf(otherArgs[index]))) return;
  if (areEqual(args, otherArgs))
    throw new UsageError(`${same}, or name them if they differ in some other way.`);
}

function areEqual(one: unknown, other: unknown): boolean {
  try {
    return findDifference(one, other) === undefined;
  } catch {
    return false;
  }
}
