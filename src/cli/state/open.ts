import type { Plugin } from "../../harness/types.js";
import type { CommandLine } from "../command-line.js";
import { parseStateWords, selectTests } from "./select.js";
import { loadState, saveState } from "./store.js";

/** What `--state` means for one run. */
interface OpenState {
  /** The tests that it picks, or `undefined` if it has no say. */
  picked: string[] | undefined;
  /** Saves the results, if that was asked for. */
  plugin: Plugin;
  /** A state that cannot be written must not cost the summary, so its error waits for this call. */
  throwIfUnsaved(): void;
}

/** Reads the state file, if `--state` is given. */
export function openState(line: CommandLine, warn: (message: string) => void): OpenState {
  const file = line.last("statefile") ?? ".prove";
  const { selectors, save } = parseStateWords(line.all("state"));
  const state = line.has("state") ? loadState(file, warn) : undefined;
  // A damaged file picks nothing, and running nothing would look like a pass.
  const picked = state && selectors.length > 0 ? selectTests(state, selectors) : undefined;
  if (picked && state?.tests.size === 0) warn(`No state is saved in ${file}, so --state picks no tests.`);

  const thrown: unknown[] = [];
  return {
    picked,
    plugin: {
      load(run) {
        if (!save) return;
        run.on("afterRuntests", ({ results }) => {
          try {
            // Read again, because another run may have saved in the meantime.
            saveState(file, loadState(file, state ? warn : () => undefined) ?? { tests: new Map() }, results);
          } catch (error) {
            thrown.push(error);
          }
        });
      },
    },
    throwIfUnsaved() {
      if (thrown.length > 0) throw thrown[0];
    },
  };
}
