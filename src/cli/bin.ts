#!/usr/bin/env node
import { runCommand } from "./command.js";

// Node exits with 0 when there is nothing left to do, even if a promise is still pending.
const neverEnded = (): void => {
  console.error(
    "proofmark: The run never ended: a plugin or a callback waits for something that cannot come.",
  );
  process.exitCode = 2;
};
// A bare `process.exit()` in a plugin is no pass either.
process.once("exit", () => (process.exitCode ??= 2));
process.once("beforeExit", neverEnded);

void runCommand(process.argv.slice(2)).then((code) => {
  process.off("beforeExit", neverEnded);
  // A failing code that a plugin has set stands.
  process.exitCode = code || (process.exitCode ?? 0);
});
