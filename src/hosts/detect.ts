import { hasMethods } from "../text/kind.js";
import { shared } from "../platform/shared.js";
import { avaRunner } from "./ava.js";
import { bunRunner } from "./bun.js";
import { globals, type Runner } from "./common/runner.js";
import { denoRunner } from "./deno.js";
import { jasmineRunner } from "./jasmine.js";
import { jestRunner } from "./jest.js";
import { mochaRunner } from "./mocha.js";
import { nodeTestRunner } from "./node-test.js";
import { playwrightRunner } from "./playwright.js";
import { vitestRunner } from "./vitest.js";

// One line for each runner. The last two go by what a program may have loaded for another purpose.
const RUNNERS = [
  vitestRunner,
  jestRunner,
  bunRunner,
  denoRunner,
  avaRunner,
  playwrightRunner,
  jasmineRunner,
  mochaRunner,
  nodeTestRunner,
];

const state = shared<{ runner?: Runner | undefined }>("runner", () => ({}));

/** The runner that this code runs in, by evidence inside the process: a child inherits its environment. */
export function detectRunner(): Runner | undefined {
  for (const find of RUNNERS) state.runner ??= find();
  return state.runner;
}

/** Whether the globals are those of Mocha or one of its kind, such as a bundled copy. */
export function hasRunnerGlobals(): boolean {
  return hasMethods(globals, ["describe", "it", "afterEach"]);
}
