import { hasMethods } from "../text/kind.js";
import { shared } from "../platform/shared.js";
import { globals, type Runner } from "./common/runner.js";
import { jestRunner } from "./jest.js";
import { mochaRunner } from "./mocha.js";
import { nodeTestRunner } from "./node-test.js";
import { vitestRunner } from "./vitest.js";

const state = shared<{ runner?: Runner | undefined }>("runner", () => ({}));

/** The runner that this code runs in, by evidence inside the process: a child inherits its environment. */
export function detectRunner(): Runner | undefined {
  return (state.runner ??= vitestRunner() ?? jestRunner() ?? mochaRunner() ?? nodeTestRunner());
}

/** Whether the globals are those of Mocha or one of its kind, such as a bundled copy. */
export function hasRunnerGlobals(): boolean {
  return hasMethods(globals, ["describe", "it", "afterEach"]);
}
