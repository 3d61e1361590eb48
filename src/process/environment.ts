/** Environment variables. `undefined` stands for one that is not to be set. */
export type Environment = Readonly<Record<string, string | undefined>>;

// With these, a child takes itself for a worker of our runner: `node --test` then exits 0 on a failing file.
const RUNNER =
  /^(NODE_TEST_\w+|NODE_UNIQUE_ID|NODE_CHANNEL_\w+|(JEST|MOCHA|TINYPOOL)_WORKER_ID|VITEST(_\w+)?|TAP|TAP_(CHILD|JOB)_\w+|HARNESS_(ACTIVE|VERSION|IS_VERBOSE))$/;
const COLOR = /^(FORCE_COLOR|CLICOLOR_FORCE|TESTTESTERCOLOU?R)$/;

/** This process's environment without the marks of its test runner, with colour off, and then the overrides. */
export function childEnvironment(overrides: Environment = {}): Environment {
  const inherited = Object.entries(process.env).filter(([name]) => !RUNNER.test(name) && !COLOR.test(name));
  // Node warns when it is given both FORCE_COLOR and NO_COLOR.
  const wantsColor = Object.entries(overrides).some(([name, value]) => value && COLOR.test(name));
  return { ...Object.fromEntries(inherited), NO_COLOR: wantsColor ? undefined : "1", ...overrides };
}
