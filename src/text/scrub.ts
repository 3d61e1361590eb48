import { stripColor } from "./color.js";
import { checkBoolean } from "./option-checks.js";
import { scrubFolders } from "./scrub-folders.js";
import { checkKeys, refuse } from "./usage.js";

/** Options of {@link scrub}. Each switch says whether that kind is replaced: all are, but for `lineNumbers`. */
export interface ScrubOptions {
  /** Colour codes are dropped. */
  color?: boolean | undefined;
  /** CRLF becomes LF. */
  crlf?: boolean | undefined;
  /** Node's own stack frames are dropped, and its version and process id become `<version>` and `<pid>`. */
  node?: boolean | undefined;
  /** The working folder becomes `<cwd>`, and a temporary one `<tmp>`. */
  folders?: boolean | undefined;
  /** Durations become `<duration>`. */
  durations?: boolean | undefined;
  /** Line and column numbers become `<line>`. Off by default. */
  lineNumbers?: boolean | undefined;
  /** The working folder of the program that wrote the text, if it is not this process's. */
  cwd?: string | undefined;
}

const SWITCHES = ["color", "crlf", "node", "folders", "durations", "lineNumbers"] as const;

/** Replaces what differs from one run, machine or version of Node to the next, so that output can be compared. */
export function scrub(text: string, options: ScrubOptions = {}): string {
  if (typeof text !== "string") refuse("The text given to scrub", "a string", text);
  checkKeys("The options of scrub", options, [...SWITCHES, "cwd"]);
  const { cwd = process.cwd() } = options;
  if (typeof cwd !== "string" || cwd === "") refuse("The option cwd", "a path", cwd);
  const steps: Record<(typeof SWITCHES)[number], (text: string) => string> = {
    color: stripColor,
    crlf: (text) => text.replaceAll("\r\n", "\n"),
    node: scrubNode,
    folders: (text) => scrubFolders(text, cwd),
    durations: (text) => text.replace(DURATION, "<duration>"),
    lineNumbers: (text) => text.replace(LINE_NUMBER, "<line>"),
  };
  return SWITCHES.reduce((text, kind) => {
    const { [kind]: on = kind !== "lineNumbers" } = options;
    checkBoolean(`The option ${kind}`, on);
    return on ? steps[kind](text) : text;
  }, text);
}

const NUMBER = String.raw`\d+(?:\.\d+)?`;
const DURATION = new RegExp(
  [
    // prove's summary.
    String.raw`(?<=, ) ?\d+ wallclock secs \([^()\n]*\)`,
    // node:test's TAP, and JUnit XML.
    String.raw`(?<=\bduration_ms:? |\btime=")${NUMBER}`,
    // A bare "s" after a long whole number is more often a plural, as in "404s".
    String.raw`(?<![\w./])(?:(?:\d+h ?)?\d+m(?:in)? ?(?=\d))?(?:${NUMBER} ?(?:[mn\xb5]s|secs?|(?:milli)?seconds?)|(?:\d+\.\d+|\d\d?) ?s)(?![\w/]|\.\w)`,
  ].join("|"),
  "g",
);
const LINE_NUMBER = /(?<=\.(?:[cm]?[jt]sx?|t|p[lm]):)\d+(?::\d+)?|(?<=\S\.\w{1,4} line )\d+/g;

// As V8 writes a frame, also behind TAP's "#", or as node:test does, without the "at".
const NODE_FRAME =
  /^(?:\s*#)?\s+(?:at )?(?:[^\s(][^(]* \((?:node:[^()]+:\d+|<anonymous>|index \d+)\)|(?:async )?node:\S+:\d+|\.\.\. \d+ lines? matching cause stack trace \.\.\.)( \{|,)?(\r?)$/;
// The line of its own source that Node quotes above an uncaught error.
const NODE_SOURCE = /^node:\S+:\d+\r?\n.*\r?\n *\^+\r?\n(?:\r?\n)?/gm;

// Dropped and not marked, since versions differ in how many frames there are, and in whether there are any.
function scrubNode(text: string): string {
  const kept: string[] = [];
  for (const line of text.replace(NODE_SOURCE, "").split("\n")) {
    const frame = NODE_FRAME.exec(line);
    // What follows the last frame opens the error's properties, or goes on to the next error.
    const [, tail, cr = ""] = frame ?? [];
    if (!frame) kept.push(line);
    else if (tail) kept.push((kept.pop() ?? "").replace(/\r$/, "") + tail + cr);
  }
  return kept
    .join("\n")
    .replace(/(?<=^(?:# )?Node\.js )v\d+\.\d+\.\d+\S*$/gm, "<version>")
    .replace(/(?<=^(?:# )?\(node:)\d+(?=\) )/gm, "<pid>");
}
