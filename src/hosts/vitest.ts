import { AsyncLocalStorage } from "node:async_hooks";
import { errorFor } from "./common/assertion-error.js";
import { globals, type Runner } from "./common/runner.js";
import { endOrThrow } from "./common/rejections.js";
import type { TestScope } from "./common/test-scope.js";
import { throwingScope, unwatchedFile } from "./common/throwing.js";
import { captureSoftAssertions, type ChaiOfVitest } from "./vitest-soft.js";

/** A test, a suite or a file. */
interface Task {
  type: string;
  file?: Task;
  suite?: Task;
  concurrent?: boolean;
  result?: { state: string; errors?: object[]; retryCount?: number; repeatCount?: number };
  onFinished?: (() => Promise<void>)[] | undefined;
}

/** What we use of the `vitest` module. */
interface Api extends ChaiOfVitest {
  afterAll(hook: () => Promise<void>): void;
  TestRunner?: {
    prototype: {
      config?: { expect?: { requireAssertions?: boolean } };
      runTask?: (test: Task) => unknown;
      onAfterTryTask?: (test: Task, ...rest: unknown[]) => unknown;
      onAfterRunSuite?: (suite: Task) => unknown;
    };
    getTestFn?: (test: Task) => () => unknown;
  };
}

const running = new AsyncLocalStorage<TestScope>();
const files = new WeakMap<object, TestScope>();
const tries = new WeakMap<Task, { id: string; scope: TestScope }>();
let seesEnd: (file: object) => boolean = () => false;

/** Vitest, if this code runs in one of its workers. Without isolation, one worker runs many files. */
export function vitestRunner(): Runner | undefined {
  if (!globals.__vitest_worker__) return undefined;
  const api = globals.__vitest_index__ as Api | undefined;
  if (api) captureSoftAssertions(api);
  if (api && !followRunner(api)) followThisFile(api);
  return { hub: () => (running.getStore() ?? spanOfHook()).hub };
}

// Vitest does not know which of its concurrent tests is running, so we run each test's function ourselves.
function followRunner({ TestRunner }: Api): boolean {
  const { prototype, getTestFn } = TestRunner ?? {};
  if (!prototype?.onAfterRunSuite || !getTestFn) return false;
  const { runTask, onAfterTryTask, onAfterRunSuite } = prototype;
  prototype.runTask = function (test) {
    return running.run(spanOfTest(test), runTask?.bind(this, test) ?? getTestFn(test));
  };
  // Our checks satisfy `requireAssertions`, but stay out of the count that `expect.assertions` is about.
  prototype.onAfterTryTask = function (test, ...rest) {
    const { config } = this;
    const { count, waiting } = spanOfTest(test).hub;
    const checked = config?.expect?.requireAssertions && (count > 0 || waiting);
    if (checked) this.config = { ...config, expect: { ...config.expect, requireAssertions: false } };
    try {
      return onAfterTryTask?.call(this, test, ...rest);
    } finally {
      this.config = config;
    }
  };
  prototype.onAfterRunSuite = function (suite) {
    const error = errorFor(files.get(suite)?.end() ?? []);
    if (error && suite.result) {
      suite.result.state = "fail";
      (suite.result.errors ??= []).push({ name: error.name, message: error.message, stack: error.stack });
    }
    return onAfterRunSuite.call(this, suite);
  };
  seesEnd = () => true;
  return true;
}

// Before Vitest 4.1 the runner is out of reach, and a hook can be added only while a file is being collected.
function followThisFile(api: Api): void {
  const file = currentTask();
  if (!file || file.result) return;
  api.afterAll(() => endOrThrow(spanOfFile(file)));
  seesEnd = (other) => other === file;
}

function spanOfHook(): TestScope {
  const task = currentTask();
  const scope = task?.type === "test" && !isConcurrent(task) ? spanOfTest(task) : undefined;
  return scope && !scope.ended ? scope : spanOfFile(task);
}

function spanOfTest(test: Task): TestScope {
  const id = `${test.result?.retryCount ?? 0}/${test.result?.repeatCount ?? 0}`;
  const known = tries.get(test);
  if (known?.id === id) return known.scope;
  const scope = throwingScope("Vitest", spanOfFile(test));
  tries.set(test, { id, scope });
  // These run from last to first, and ours must follow the user's.
  (test.onFinished ??= []).unshift(() => endOrThrow(scope, test.result?.state !== "pass"));
  return scope;
}

function spanOfFile(task: Task | undefined): TestScope {
  const file = task?.file ?? task ?? globals;
  if (!seesEnd(file)) return unwatchedFile("Vitest");
  const scope = files.get(file) ?? throwingScope("Vitest");
  files.set(file, scope);
  return scope;
}

function isConcurrent(task: Task | undefined): boolean {
  return task !== undefined && (task.concurrent === true || isConcurrent(task.suite));
}

function currentTask(): Task | undefined {
  return (globals.__vitest_worker__ as { current?: Task }).current;
}
