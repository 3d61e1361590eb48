/** The environment variable that carries {@link Settings} to the child, as JSON. */
export const SETTINGS_VARIABLE = "PROOFMARK_SCRIPT";

/** What the preload is told. Every path is absolute. */
export interface Settings {
  script: string;
  /** Where the fixtures are. */
  folder: string;
  /** The file from which imports resolve. Left out when `folder` holds nothing that could import. */
  caller: string | undefined;
  /** Left out when nobody judges the script. */
  log: { file: string; maxBytes: number } | undefined;
  /** The id of the process that starts the script. */
  parent: number;
  /** The identity of the script's stderr, which the script adds for its own children. */
  stderr?: string;
}

/** Stands in the output before and after a stretch that went to stderr, where the log cannot say what it holds. */
export const STDERR_MARK = "\0proofmark:stderr\0";

/** The first line of a text that is a result or a plan, of the script or of a subtest. */
export function findResult(text: string): string | undefined {
  return /^((not )?ok\b|1\.\.\d|( {4})+(not )?ok( \d| -|$)).*/m.exec(text)?.[0];
}

/** One line of the log, in which the child tells us what its output cannot. */
export interface LogEntry {
  /** The arguments of a `wantTest` call, unchecked, and the stack at that call. */
  want?: { args: Encoded[]; stack: string };
  /** The title of one of tape's tests. */
  title?: string;
  /** An error that nothing caught. */
  crash?: string;
  /** A result or plan that was written to stderr. */
  misdirected?: string;
}

/** A value as JSON can carry it. `{}` is `undefined`, and `other` is a value that no declaration takes, printed. */
export type Encoded =
  | string
  | number
  | boolean
  | Encoded[]
  | { regex?: [source: string, flags: string]; entries?: [string, Encoded][]; other?: string };

/** The settings of this process, if it is a script or was started by one. */
export function readSettings(): Settings | undefined {
  const json = process.env[SETTINGS_VARIABLE];
  return json ? (JSON.parse(json) as Settings) : undefined;
}
