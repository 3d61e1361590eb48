import type { Library } from "./library.js";

interface NodeMock {
  name: string;
  mock?: { callCount?: unknown; calls: { arguments: unknown[] }[] };
}

/** What `spawnSync` returns, and `execSync` puts on its error. */
interface Child {
  status?: unknown;
  signal?: unknown;
  stdout?: unknown;
  stderr?: unknown;
}

// By these a shell says that it could not run the command.
const NOT_RUN: unknown[] = [126, 127];
// The last line is how Node ends its report of an uncaught error.
const UNCAUGHT =
  /^((Reference|Type|Range|Syntax|URI)Error\b| {2}code: '\w*MODULE_NOT_FOUND| {2}syscall: )[^]*^Node\.js v\d/m;

/** Node's own modules, node:assert and node:test among them. */
export const node: Library = {
  failures: [{ code: /^ERR_ASSERTION$/ }],
  // `assert.ifError` only passes an error on. One with a code, such as ENOENT, may be how a helper learns its verdict.
  readCauses(error) {
    const { operator, actual } = error as { operator?: unknown; actual?: unknown };
    return operator === "ifError" && !("code" in Object(actual)) ? [actual] : undefined;
  },
  readMock(fn) {
    const { name, mock } = fn as NodeMock;
    if (typeof mock?.callCount !== "function") return undefined;
    return { name, calls: mock.calls.map((call) => call.arguments) };
  },
  refusals: [
    {
      code: /^ERR_(INVALID_ARG|INVALID_RETURN|MISSING_ARGS|AMBIGUOUS_ARG)/,
      frame: /\b(node:|deno_node\/)assert[.:]/,
    },
  ],
  crashes: [
    { field: "syscall" },
    { field: "errno" },
    { field: "output", test: childCrashed },
    {
      code: /MODULE_NOT_FOUND$|^ERR_(REQUIRE_|PACKAGE_|UNKNOWN_BUILTIN_MODULE|UNSUPPORTED_DIR_IMPORT|DLOPEN_)/,
    },
  ],
  crashWords: [
    /^E[A-Z]{2,}: [a-z ]+, [a-z]+( '.*')?$|^(connect|spawn(Sync)? \S+) E[A-Z]{2,}\b/,
    /^Command failed: [^]*^\S*sh: .*: (command )?not found$/m,
    UNCAUGHT,
  ],
  isNoSuccess: (value) => "pid" in value && "output" in value && (value as Child).status !== 0,
  // With these, `node --test` exits 0 on a failing file.
  variables: /^NODE_(TEST_\w+|UNIQUE_ID|CHANNEL_\w+)$/,
  // `node --watch`
  exitCodeVariables: ["WATCH_REPORT_DEPENDENCIES"],
  readTapEnding({ failureType, name, error: message, code, stack }) {
    if (typeof failureType !== "string" || failureType === "subtestsFailed") return undefined;
    if (String(message).startsWith("plan expected ")) return undefined;
    // A timeout or a cancellation has no stack, or one of node:test's own. A thrown string has none.
    const threw =
      (stack !== undefined || name !== undefined) && !/Timeout|cancelled|Aborted/.test(failureType);
    return { error: threw ? { name, message, code, errno: /^E[A-Z]+$/.exec(String(code))?.[0] } : undefined };
  },
};

// Any other exit code is how a program says no.
function childCrashed(error: Error): boolean {
  const { status, signal, stdout, stderr } = error as Child;
  return (
    "pid" in error &&
    (typeof signal === "string" ||
      NOT_RUN.includes(status) ||
      UNCAUGHT.test(`${String(stdout)}\n${String(stderr)}`))
  );
}
