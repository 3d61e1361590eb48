/** A kind of error. Every field that is given must fit. */
export interface ErrorShape {
  /** Its `name`, or that of its class or of one that this extends. */
  name?: string;
  code?: RegExp;
  /** A property that it has. */
  field?: string;
  /** Its message, without colour. */
  message?: RegExp;
  /** A line of its stack, within the call. */
  frame?: RegExp;
  /** A `frame` does not count if a line of its file has this. */
  unlessFileHas?: RegExp;
  /** The source code at which its stack starts. */
  source?: RegExp;
  /** Anything else. It is given the lines of the stack, within the call. */
  test?: (error: Error, frames: readonly string[]) => boolean;
}

/** What a mock has recorded. */
export interface MockRecord {
  /** The name that it was given, if any. */
  name: string | undefined;
  /** The arguments of each call. */
  calls: readonly (readonly unknown[])[];
}

/** One thing that a validator holds against a value. */
export interface Issue {
  message: string;
  /** The keys that lead to the part which is wrong. */
  path?: readonly (PropertyKey | { key: unknown })[] | undefined;
  /** What a rule of the user's threw, if that is what it reports. */
  cause?: unknown;
}

/** What a result tells of a test that did not get to its end. */
export interface TapEnding {
  /** The error that ended it. `undefined` stands for none, as in a timeout. */
  error: { name?: unknown; message?: unknown; code?: unknown; errno?: unknown } | undefined;
  /** Set if only the result's name says so. */
  isInName?: boolean;
}

/** A count in a runner's state, which is reached from a global symbol. */
export interface AssertionCount {
  symbol: string;
  /** The state is this property of the global. Without it, the global is a WeakMap in which each new state is set. */
  stateField?: string;
  countField: string;
}

/** All that Proofmark knows of one outside library, runner or engine. */
export interface Library {
  /** The packages or scopes whose stack frames are never blamed. */
  packages?: readonly string[];
  /** Those of a library that reports through an object. Its driver skips their frames. */
  drivenPackages?: readonly string[];
  /** Those of a runner or loader that runs tests in the very process whose exit code counts. */
  inProcessPackages?: readonly string[];
  /** The environment variables of a child whose exit code it goes by, though it gives that child a channel. */
  exitCodeVariables?: readonly string[];
  /** Whether this is its `test`, which needs no call to start it, and sets the exit code. */
  startsItself?: (test: object) => boolean;
  /** A line that it puts below the frames of a stack. */
  stackFooter?: RegExp;
  /** Where an engine says that a built-in function stands, if not at `<anonymous>`. */
  builtInLocation?: RegExp;
  /** Where a runtime says that its own modules stand, if not at `node:`. */
  runtimeLocation?: RegExp;
  /** The errors by which it says no. */
  failures?: readonly ErrorShape[];
  /** Those that look the same, but by which it refuses its arguments. */
  misuses?: readonly ErrorShape[];
  /** The errors that it has caught and keeps inside one of its own, other than as its `cause`. */
  readCauses?: (error: object) => readonly unknown[] | undefined;
  /** The packages that call matchers or plugins. Any other error that somebody wrote is a refusal inside them. */
  matcherPackages?: readonly string[];
  /** The refusals whose stack shows none of those packages. */
  refusals?: readonly ErrorShape[];
  /** The `this` of a plugin, as a stack names it. After an `await`, nothing else there shows the library. */
  pluginReceivers?: readonly string[];
  /** Where it keeps its custom matchers: the name of a global symbol, and a property of that global. */
  matcherRegistry?: { symbol: string; field?: string };
  /** Where it keeps the count that `expect.assertions` checks. */
  assertionCount?: AssertionCount;
  /** The frame of the method that it gives to extensions for their reports. */
  extensionReport?: RegExp;
  /** Finds the name of a matcher in the frame from which it is counted. */
  matcherInFrame?: RegExp;
  /** Reads from one of its failures which matcher failed, and whether that was called with `.not`. */
  readFailure?: (error: object) => { matcher?: string | undefined; negated?: boolean } | undefined;
  /** The key of the global symbol under which it keeps its `expect`, even when that is no global. */
  expectSymbol?: string;
  /** The errors that only pass on their `cause`, and mean what that does. */
  envelopes?: readonly ErrorShape[];
  /** The errors by which it says that an assertion is misspelt, or that a matcher's result is malformed. */
  malformed?: readonly ErrorShape[];
  /** The errors by which it says that something else went wrong. */
  crashes?: readonly ErrorShape[];
  /** The messages of such errors, for where a TAP producer shows no more of them. */
  crashWords?: readonly RegExp[];
  /** What an engine says, in a TypeError or its like, when an operator, a call or a property access goes wrong. */
  engineWords?: readonly RegExp[];
  /** The property of its errors that holds `actual` and `expected`, if they do not hold them themselves. */
  comparisonField?: string;
  /** An own property that marks what its `expect(x)` returns, before a matcher is called. */
  expectationField?: string;
  /** An own property that marks its chain of assertions, which fails only by throwing or rejecting. */
  chainField?: string;
  /** Whether a value is its chain, on which nothing has been asserted yet. */
  isBareChain?: (value: object) => boolean;
  /** Every word that its chain has before any plugin is used. */
  ownWords?: readonly string[];
  /** The words of its chain that assert nothing. */
  chainWords?: readonly string[];
  /** The issues in a value, if that is how it returns a failure. */
  readIssues?: (value: object) => readonly Issue[] | undefined;
  /** Whether a value is one of its results that holds no success, or work that has yet to be run. */
  isNoSuccess?: (value: object) => boolean;
  /** The live list of the failures that it has kept for the end of the test, and not thrown. */
  keptErrors?: () => unknown[] | undefined;
  /** What ended a test, if this YAML block is its own and says that the test did not get to its end. */
  readTapEnding?: (yaml: Record<string, unknown>, name: string) => TapEnding | undefined;
  /** The flags of that chain which say nothing of what is asserted. */
  plumbingFlags?: readonly string[];
  /** Its own matchers that it registers as a user would, through `expect.extend`. */
  extendedMatchers?: readonly string[];
  /** Reads a function, if it is one of its mocks. */
  readMock?: (fn: object) => MockRecord | undefined;
  /** How to switch its colours on after it has loaded: `on` gives an object, and the fields to set there. */
  colorSwitch?: { module: string; on: (loaded: never) => [holder: object, fields: object] };
  /** If it has replaced the file system, puts the real one back, and returns the way to undo that. */
  suspendFsMock?: () => (() => void) | undefined;
  /** The environment variables by which a child process would take itself for one of its workers. */
  variables?: RegExp;
}
