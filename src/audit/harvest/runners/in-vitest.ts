import { globals } from "../../../hosts/common/runner.js";
import { UsageError } from "../../../text/usage.js";
import type { Chai } from "../recording/chai-members.js";
import { chaiPlugins } from "../recording/chai-plugins.js";
import { extendedNames, type VitestExpect, vitestMatchers } from "../recording/vitest-matchers.js";
import { Session } from "../session.js";
import { NO_TIME_LIMIT, projectChai } from "./project.js";

/** What we use of the `vitest` module. */
interface Api extends VitestExpect {
  chai: Chai & VitestExpect["chai"];
  beforeEach(hook: (context: { task: { name: string } }) => void): void;
  afterAll(hook: () => Promise<void>, timeoutMs: number): void;
  TestRunner?: { prototype: { importFile: (file: string, source: string) => unknown } };
}

const ADVICE =
  "This file was judged alone. To judge the run as a whole, " +
  'add "proofmark/harvest/reporter" to Vitest\'s reporters.';

/** Harvests this test file and those that follow it in the worker, if it runs in Vitest. */
export function harvestInVitest(): boolean {
  const worker = globals.__vitest_worker__ as { config: { isolate?: boolean } } | undefined;
  const api = globals.__vitest_index__ as Api | undefined;
  if (!worker || !api) return false;
  const session = new Session(ADVICE);
  const { recorder, sources } = session;
  sources.push(vitestMatchers(recorder, api));
  const own = projectChai();
  // Vitest has added dozens of words to its chai by now.
  const isMatcher = (name: string): boolean => extendedNames().includes(name);
  sources.push(chaiPlugins(recorder, api.chai, { isBuiltIn: () => true, isMatcher }));
  if (own && own.Assertion !== api.chai.Assertion) sources.push(chaiPlugins(recorder, own));

  const followFile = (): void => {
    session.record();
    api.beforeEach(({ task }) => session.record(task.name));
    api.afterAll(() => session.endFile(), NO_TIME_LIMIT);
  };
  followFile();
  if (worker.config.isolate === false) beforeLaterFiles(api, followFile);
  return true;
}

// Without isolation this module is run once for many files, and a file's hooks are its own.
function beforeLaterFiles({ TestRunner }: Api, follow: () => void): void {
  if (!TestRunner) throw new UsageError("Without isolation, the harvest needs Vitest 4.1 or later.");
  const { importFile } = TestRunner.prototype;
  const currentFile = (): unknown => (globals.__vitest_worker__ as { current?: unknown }).current;
  let followed = currentFile();
  TestRunner.prototype.importFile = function (file, source) {
    if (followed !== currentFile()) follow();
    followed = currentFile();
    return importFile.call(this, file, source);
  };
}
