import { basename, dirname, join, resolve } from "node:path";
import { isUpdating, UPDATE } from "../../assertions/output/golden-file.js";
import { shared } from "../../platform/shared.js";
import { showPath, showPlace } from "../../text/frames.js";
import { indent } from "../../text/pattern.js";
import { firstFew } from "../../text/shorten.js";
import { UsageError } from "../../text/usage.js";
import type { Sections } from "../records/format.js";
import { diffRecorded, readRecord, whyUnusable, writeRecord } from "../records/store.js";
import type { Origin } from "../registering/register.js";
import type { Findings, TableTest } from "../registering/table-test.js";
import type { Recording, Snapshots } from "./snapshots.js";

/** The heading of a message in the file. */
export function headingOf(title: string, negated: boolean): string {
  return negated ? `${title}] [negated` : title;
}

/** One record for all the messages of a table. `headings` are those of every message that the table has. */
export function fileSnapshots(
  origin: Origin,
  name: string,
  file: string | true,
  headings: string[],
): Snapshots {
  const path = file === true ? defaultPath(origin, name) : resolve(file);
  claim(origin, path, headings);
  return { match: (recording) => match(path, headings, recording), tests: staleTests(path, name, headings) };
}

function defaultPath({ site, tool }: Origin, name: string): string {
  if (site.line === 0)
    throw new UsageError(`${tool} cannot tell which file called it. Give "snapshot" the path of a file.`);
  const word = name.replace(/[^\w.$-]+/g, "-");
  return join(dirname(site.file), "__snapshots__", `${basename(site.file)}.${word}.expected`);
}

// By the runner's `test`, which is a new function each time that Mocha loads a file it is watching.
function claim({ test, site }: Origin, path: string, headings: string[]): void {
  const claims = shared("snapshotFiles", () => new WeakMap<object, Map<string, [string, string]>>());
  const files = claims.get(test ?? claims) ?? new Map<string, [string, string]>();
  claims.set(test ?? claims, files);
  const own: [string, string] = [showPlace(site), headings.join("\n")];
  const [place, held] = files.get(path.toLowerCase()) ?? own;
  files.set(path.toLowerCase(), own);
  if (place === own[0] && held === own[1]) return;
  throw new UsageError(
    `The table at ${place} keeps its messages in ${showPath(path)} too. Give "snapshot" the path of another file.`,
  );
}

function match(path: string, headings: string[], { title, messages }: Recording): Findings {
  const got = messages.map(({ negated, text }) => [headingOf(title, negated), `${text}\n`] as const);
  const record = readRecord(path);
  const changed = got.filter(([heading, text]) => record?.sections?.get(heading) !== text);
  if (changed.length === 0) return { problems: [] };
  if (isUpdating()) {
    writeRecord(path, inOrder(new Map([...(record?.sections ?? []), ...got]), headings));
    return { problems: [], diag: `Recorded "${title}" in ${showPath(path)}, as PROOFMARK_UPDATE=1 asks.` };
  }
  if (!record?.sections) return { problems: [whyUnusable(path, record)] };
  const problems = changed.map(([heading, text]) => {
    const message = heading === title ? "message" : "negated message";
    const recorded = record.sections.get(heading);
    return recorded === undefined
      ? `The ${message} is not in ${showPath(path)}:\n${indent(text.trimEnd(), "  ")}`
      : `The ${message} differs from the one in ${showPath(path)}.\n${diffRecorded(recorded, text)}`;
  });
  return { problems: [...problems, `If it is right, ${UPDATE}`] };
}

/** A test for the messages whose cases are gone, if there are any. */
function staleTests(path: string, name: string, headings: string[]): TableTest[] {
  const staleIn = (sections: Sections = new Map()): string[] =>
    [...sections.keys()].filter((heading) => !headings.includes(heading));
  if (staleIn(readRecord(path)?.sections).length === 0) return [];
  const run = (): Findings => {
    const sections = new Map(readRecord(path)?.sections);
    const stale = staleIn(sections);
    const listed = firstFew(stale, "message", (heading) => `  [${heading}]`);
    if (!isUpdating()) {
      const headline = `${showPath(path)} has messages for which the table has no case:`;
      return { problems: [headline, ...listed, `To remove them, ${UPDATE}`] };
    }
    for (const heading of stale) sections.delete(heading);
    writeRecord(path, sections);
    return { problems: [], diag: [`Removed from ${showPath(path)}:`, ...listed].join("\n") };
  };
  return [{ title: `${name} has no message recorded without a case`, run }];
}

// The table's order, whichever tests ran. What is stale stays, at the end, for its own test to tell of.
function inOrder(sections: Sections, headings: string[]): Sections {
  const order = new Set([...headings.filter((heading) => sections.has(heading)), ...sections.keys()]);
  return new Map([...order].map((heading) => [heading, sections.get(heading) ?? ""]));
}
