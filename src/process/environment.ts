import { known } from "../libraries/known.js";

/** Environment variables. `undefined` stands for one that is not to be set. */
export type Environment = Readonly<Record<string, string | undefined>>;

const RUNNER_MARKS = known("variables");
const COLOR = /^(FORCE_COLOR|CLICOLOR_FORCE|TESTTESTERCOLOU?R)$/;

/** This process's environment without the marks of its test runner, with colour off, and then the overrides. */
export function childEnvironment(overrides: Environment = {}): Environment {
  const inherited = Object.entries(process.env).filter(
    ([name]) => ![...RUNNER_MARKS, COLOR].some((mark) => mark.test(name)),
  );
  // Node warns when it is given both FORCE_COLOR and NO_COLOR.
  const wantsColor = Object.entries(overrides).some(([name, value]) => value && COLOR.test(name));
  return { ...Object.fromEntries(inherited), NO_COLOR: wantsColor ? undefined : "1", ...overrides };
}
