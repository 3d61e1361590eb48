import { existsSync, rmSync } from "node:fs";
import { claimGolden } from "../../assertions/output/golden-claims.js";
import { isUpdating, UPDATE } from "../../assertions/output/golden-file.js";
import type { ScriptRun } from "../../subprocess/run-script.js";
import { type Place, showPath, showPlace } from "../../text/frames.js";
import { indent } from "../../text/pattern.js";
import { formatRecord, type Sections } from "../records/format.js";
import { diffRecorded, holdsRecord, readRecord, whyUnusable, writeRecord } from "../records/store.js";
import type { Findings } from "../registering/table-test.js";
import { programOf } from "./find.js";

/** What is recorded of a run. `clean` takes out of a stream what would differ in the next. */
export function sectionsOf(run: ScriptRun, clean: (text: string) => string): Sections {
  return new Map([
    ["ending", run.signal === null ? `exit code ${String(run.exitCode)}\n` : `signal ${run.signal}\n`],
    ["stdout", clean(run.stdout)],
    ["stderr", clean(run.stderr)],
  ]);
}

/** Compares a run with its record, or records it. `place` is that of the call to testPrograms. */
export function matchRecord(path: string, got: Sections, { file, line }: Place): Findings {
  const shown = showPath(path);
  const record = readRecord(path);
  const problems = record?.sections ? differences(record.sections, got) : [whyUnusable(path, record)];
  if (!isUpdating()) {
    const differs = record?.sections && problems.length > 0;
    return {
      problems: differs
        ? [`The run differs from ${shown}.`, ...problems, `If it is right, ${UPDATE}`]
        : problems,
    };
  }

  const held = record?.sections && formatRecord(record.sections);
  const rival = claimGolden(path, held, { text: formatRecord(got), place: { file, line } });
  if (rival) {
    const why = `The call at ${showPlace(rival.place)} got something else from this program, and it has one record.`;
    return { problems: [why, ...problems] };
  }
  if (problems.length === 0) return { problems };
  writeRecord(path, got);
  const written = `${record ? "Rewrote" : "Created"} the record ${shown}, as PROOFMARK_UPDATE=1 asks.`;
  const warning = got.get("stderr") ? " It has text on stderr: read that, in case it is a crash." : "";
  return { problems: [], diag: written + warning };
}

/** Fails for a record that no program is compared with, or removes it if records are being written. */
export function checkStray(record: string): Findings {
  const [shown, program] = [showPath(record), showPath(programOf(record))];
  if (existsSync(programOf(record)))
    return {
      problems: [
        `${program} has a record, but is not run. Give a "command" that runs it, or delete ${shown}.`,
      ],
    };
  const gone = `The record ${shown} has no program: ${program} is gone.`;
  // A file that we did not write is not ours to delete.
  if (!holdsRecord(record)) return { problems: [`${gone} Delete it, or move it to another folder.`] };
  if (!isUpdating()) return { problems: [`${gone} To remove the record, ${UPDATE}`] };
  rmSync(record);
  return { problems: [], diag: `${gone} It was removed, as PROOFMARK_UPDATE=1 asks.` };
}

function differences(recorded: Sections, got: Sections): string[] {
  return [...new Set([...got.keys(), ...recorded.keys()])].flatMap((heading) => {
    const [before, now] = [recorded.get(heading), got.get(heading)];
    if (before === now) return [];
    if (before === undefined) return [`The record has no [${heading}].`];
    if (now === undefined) return [`The record has the unknown heading [${heading}].`];
    if (heading === "ending") return [`It ended with ${now.trim()}, but the record has ${before.trim()}.`];
    return [`${heading}:\n${indent(diffRecorded(before, now), "  ")}`];
  });
}
