import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { runtimeName } from "../../platform/runtime.js";
import type { Environment } from "../../process/environment.js";
import { withoutFlags } from "../../process/node-options.js";
import { runtimeCommand } from "../../process/runtime-command.js";
import { needsCompiling, tsxFlags, typeScriptFlags } from "../../process/typescript-loader.js";
import { type Settings, SETTINGS_VARIABLE } from "../preload/settings.js";
import { DEFAULT_MAX_OUTPUT_BYTES } from "./options.js";
import type { ScriptRequest, Stage } from "./stage.js";

// These change what a script prints, and were meant for the run around it.
const OUTER_SWITCHES = ["TEST_VERBOSE", "DIE_ON_FAIL", "BAIL_ON_FAIL", "PROOFMARK_TAP", "TESTTESTERSPACE"];
const OUTER_FLAGS = /^--(experimental-test-coverage|test-(reporter|only|name-pattern|skip-pattern|shard))\b/;

/** The command and the environment that start a staged script, with the preload before it. */
export function launchOf(
  stage: Stage,
  request: ScriptRequest,
  preload: string,
): { command: string[]; env: Environment } {
  const { command, args = [], env = {} } = request.options;
  const outer = process.env.NODE_OPTIONS;
  const nodeOptions = "NODE_OPTIONS" in env ? env.NODE_OPTIONS : outer && withoutFlags(outer, OUTER_FLAGS);
  const start = command
    ? anchor(command)
    : [...runtimeCommand(), ...nodeFlags(stage, request, nodeOptions), "--require", preload];
  return {
    command: [...start, stage.script, ...args],
    env: {
      ...Object.fromEntries(OUTER_SWITCHES.map((name) => [name, undefined])),
      ...((needsCompiling(stage.script) || hasTypedFixture(request)) && tsxEnvironment()),
      ...env,
      // Whichever Node a command starts in the end, this reaches it.
      NODE_OPTIONS: command ? `${nodeOptions ?? ""} --require ${JSON.stringify(preload)}` : nodeOptions,
      [SETTINGS_VARIABLE]: JSON.stringify(settingsOf(stage, request)),
    },
  };
}

function nodeFlags({ script, empty }: Stage, request: ScriptRequest, nodeOptions = ""): string[] {
  if (runtimeName() !== "node") return [];
  const from = request.caller.file;
  const forFixtures = (): string[] => (hasTypedFixture(request) ? tsxFlags(script, from) : []);
  return [
    // For the fast path in preload/redirect.ts.
    ...(empty || "registerHooks" in process.getBuiltinModule("node:module") ? [] : ["--expose-internals"]),
    ...(needsCompiling(script) ? typeScriptFlags(script, from) : forFixtures()),
    // From Node 23 on, node:test writes TAP only when asked.
    ...(nodeOptions.includes("--test-reporter") ? [] : ["--test-reporter=tap"]),
  ];
}

/** A script in JavaScript may import such a fixture, which Node would run from one version on. */
function hasTypedFixture({ options }: ScriptRequest): boolean {
  return Object.keys(options.files ?? {}).some(needsCompiling);
}

/** A relative program is meant from here, not from the fixtures' folder. */
function anchor([program = "", ...args]: readonly string[]): string[] {
  return [/[\\/]/.test(program) && existsSync(program) ? resolve(program) : program, ...args];
}

/** tsx would keep a copy of every temporary script, and look for tsconfig.json among the fixtures. */
function tsxEnvironment(): Environment {
  return {
    TSX_DISABLE_CACHE: "1",
    TSX_TSCONFIG_PATH: process.env.TSX_TSCONFIG_PATH ?? [resolve("tsconfig.json")].find(existsSync),
  };
}

function settingsOf(
  { script, folder, empty, log }: Stage,
  { caller, judged, options }: ScriptRequest,
): Settings {
  return {
    script,
    folder,
    caller: empty ? undefined : resolve(caller.file),
    log: judged ? { file: log, maxBytes: maxLogBytes(options.maxOutputBytes) } : undefined,
    parent: process.pid,
  };
}

/** A declaration takes more room than the line that it declares, so a small limit on output does not bind it. */
export function maxLogBytes(maxOutputBytes = 0): number {
  return 4 * Math.max(maxOutputBytes, DEFAULT_MAX_OUTPUT_BYTES);
}
