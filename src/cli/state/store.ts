import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { messageOf, tryTo } from "../../harness/errors.js";
import type { FileResult } from "../../harness/file-result.js";
import { writeAtomically } from "../../platform/atomic-write.js";
import { formatState, parseState, type State } from "./format.js";

/** The saved state, without the tests that are gone. A damaged file is copied aside, and gives `undefined`. */
export function loadState(file: string, warn: (message: string) => void): State | undefined {
  if (!existsSync(file)) return { tests: new Map() };
  const bytes = tryTo(`read the state file ${file}`, () => readFileSync(file));
  try {
    return withFreshTimes(parseState(bytes));
  } catch (error) {
    const copy = tryTo(`keep a copy of the damaged state file ${file}`, () => copyAside(file, bytes));
    warn(`The state file ${file} is damaged (${messageOf(error)}). Its old content is kept in ${copy}.`);
    return undefined;
  }
}

/** Adds the results of a run to the state, and writes it. */
export function saveState(file: string, state: State, results: readonly FileResult[]): void {
  const generation = (state.generation ?? 0) + 1;
  let seq = [...state.tests.values()].reduce((most, test) => Math.max(most, test.seq ?? 0), 0);

  // In the order of starting, which is the order that `last` must repeat.
  for (const result of results) {
    // A file that was cut short before any failure has neither passed nor failed.
    if ((result.cancelled && result.failed.length === 0) || result.file === "-") continue;
    const old = state.tests.get(result.file);
    const ended = (result.startedAt + result.durationMs) / 1000;
    state.tests.set(result.file, {
      ...old,
      elapsed: result.durationMs / 1000,
      gen: generation,
      seq: ++seq,
      last_result: result.ok ? 0 : result.failed.length + 1,
      last_run_time: ended,
      last_todo: result.tap.counts.todo,
      ...(result.ok
        ? { last_pass_time: ended, total_passes: (old?.total_passes ?? 0) + 1 }
        : { last_fail_time: ended, total_failures: (old?.total_failures ?? 0) + 1 }),
    });
  }
  const text = formatState(withFreshTimes({ ...state, generation, last_run_time: Date.now() / 1000 }));
  tryTo(`write the state file ${file}`, () => writeAtomically(file, text));
}

function withFreshTimes(state: State): State {
  for (const [name, test] of state.tests) {
    if (existsSync(name)) test.mtime = statSync(name).mtimeMs / 1000;
    else state.tests.delete(name);
  }
  return state;
}

/** An earlier copy is never overwritten, and the same bytes are not kept twice. */
function copyAside(file: string, bytes: Buffer): string {
  for (let count = 1; ; count++) {
    const copy = `${file}.damaged${count === 1 ? "" : `-${count}`}`;
    if (!existsSync(copy)) writeFileSync(copy, bytes);
    if (readFileSync(copy).equals(bytes)) return copy;
  }
}
