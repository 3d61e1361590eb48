import { hasMethods } from "../text/kind.js";
import { shared } from "../platform/shared.js";
import { globals, type Runner } from "./common/runner.js";
import { jestRunner } from "./jest.js";
import { mochaRunner } from "./mocha.js";
import { nodeTestRunner } from "./node-test.js";
import { unknownRunner } from "./unknown-runner.js";
import { vitestRunner } from "./vitest.js";

const state = shared<{ runner?: Runner | undefined }>("runner", () => ({}));

/** The runner that this code runs in, by evidence inside the process: a child inherits its environment. */
export function detectRunner(): Runner | undefined {
  return (state.runner ??= vitestRunner() ?? jestRunner() ?? mochaRunner() ?? nodeTestRunner());
}

/** The runner for a host that must throw, whether or not we know it. */
export function anyRunner(): Runner {
  return detectRunner() ?? (state.runner = unknownRunner());
}

/** Whether the globals are those of Mocha or one of its kind, such as a bundled copy or Jasmine. */
export function hasRunnerGlobals(): boolean {
  return hasMethods(globals, ["describe", "it", "afterEach"]);
}
