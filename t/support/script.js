// Runs short scripts with nothing but Node's own tools, so that the core is not judged by what is built on it.
import { spawnSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const OUTER = /^(HARNESS_|NODE_TEST_|TEST_VERBOSE|TESTTESTER|PROOFMARK_|NO_COLOR|FORCE_COLOR)/;

/** A line of source that makes every export of Proofmark a global. It shifts no line numbers. */
export const PRELUDE = `import * as proofmark from "${import.meta.resolve("proofmark")}"; Object.assign(globalThis, proofmark);`;

/** Runs JavaScript as `script.mjs`, with Proofmark's exports in scope. Returns `{ stdout, stderr, exitCode }`. */
export function runJs(source, { flags = [], ...options } = {}) {
  return runSource([process.execPath, ...flags], PRELUDE + source, options);
}

/** Runs `source` as `script.mjs` in a folder of its own, whatever its language. */
export function runSource([program, ...args], source, { env = {} } = {}) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), "proofmark-test-")));
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER.test(name));
  try {
    writeFileSync(join(cwd, "script.mjs"), source);
    const { stdout, stderr, status, error } = spawnSync(program, [...args, "script.mjs"], {
      cwd,
      env: { ...Object.fromEntries(inherited), ...env },
      encoding: "utf8",
      timeout: 120_000,
      maxBuffer: 2 ** 26,
    });
    if (error) throw error;
    return { stdout, stderr, exitCode: status };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
