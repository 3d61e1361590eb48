import { stripColor } from "../color.js";
import { checkBoolean } from "../option-checks.js";
import { checkKeys, refuse } from "../usage.js";
import { dropFrames } from "./drop-frames.js";
import { scrubFolders } from "./folders.js";
import { keepFramesIn } from "./keep-frames.js";
import { replaceEach, type Replacement } from "./replacements.js";

/** Options of {@link scrub}. Each switch says whether that kind is replaced: all are, but for `lineNumbers`. */
export interface ScrubOptions {
  /** Colour codes are dropped. */
  color?: boolean | undefined;
  /** CRLF becomes LF. */
  crlf?: boolean | undefined;
  /**
   * Node's own stack frames are dropped, and its version and process id become `<version>` and `<pid>`. The
   * lines of its own source that Node quotes are dropped too.
   */
  node?: boolean | undefined;
  /**
   * The working folder becomes `<cwd>`, and a temporary one `<tmp>`. They are also found as `file:` URLs and
   * behind symbolic links. A folder directly in the temporary one is part of `<tmp>` if its name ends in six
   * letters or digits, as those of `mkdtemp` do.
   */
  folders?: boolean | undefined;
  /**
   * Durations become `<duration>`. That covers `12ms`, `1.5 s`, `2 seconds`, `duration_ms: 3`, JUnit's
   * `time="0.1"` and prove's timings.
   */
  durations?: boolean | undefined;
  /** Line and column numbers become `<line>`. Off by default. That covers `a.js:12:3` and `a.js line 12`. */
  lineNumbers?: boolean | undefined;
  /**
   * The working folder of the program that wrote the text, if it is not this process's. If it is a Windows
   * path, `\` becomes `/` in paths under `<cwd>` and `<tmp>` and in relative paths of source files, so one
   * golden file serves every system. A golden file that holds those paths with `\` still matches.
   */
  cwd?: string | undefined;
  /**
   * Drops every stack frame outside these folders, and those in their `node_modules`. `[]` drops them all. A
   * relative folder starts at this process's working folder, and a relative path in a frame starts at `cwd`.
   * A frame is an indented line as V8 writes it, also behind `#`, or without `at` in a YAML `stack:` block.
   */
  keepFrames?: string | URL | readonly (string | URL)[] | undefined;
  /**
   * Replacements of your own, such as `[[hostname(), "<host>"]]`. They are made last, in this order. Each
   * takes a string or a RegExp, and replaces every match as `replaceAll` does.
   */
  replace?: readonly Replacement[] | undefined;
}

const SWITCHES = ["color", "crlf", "node", "folders", "durations", "lineNumbers"] as const;

/**
 * Replaces what differs from one run, machine or version of Node to the next, so that output can be compared.
 *
 * The messages of Node's own errors are left as they are, and some differ between versions.
 */
export function scrub(text: string, options: ScrubOptions = {}): string {
  if (typeof text !== "string") refuse("The text given to scrub", "a string", text);
  checkKeys("The options of scrub", options, [...SWITCHES, "cwd", "keepFrames", "replace"]);
  const { cwd = process.cwd(), keepFrames, replace = [] } = options;
  if (typeof cwd !== "string" || cwd === "") refuse("The option cwd", "a path", cwd);
  const isOn = (kind: (typeof SWITCHES)[number]): boolean => {
    const { [kind]: on = kind !== "lineNumbers" } = options;
    checkBoolean(`The option ${kind}`, on);
    return on;
  };
  if (isOn("color")) text = stripColor(text);
  if (isOn("crlf")) text = text.replaceAll("\r\n", "\n");
  if (isOn("node")) text = scrubNode(text);
  if (keepFrames !== undefined) text = keepFramesIn(text, keepFrames, cwd);
  if (isOn("folders")) text = scrubFolders(text, cwd);
  if (isOn("durations")) text = text.replace(DURATION, "<duration>");
  if (isOn("lineNumbers")) text = text.replace(LINE_NUMBER, "<line>");
  return replaceEach(text, replace);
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

// The line of its own source that Node quotes above an uncaught error.
const NODE_SOURCE = /^node:\S+:\d+\r?\n.*\r?\n *\^+\r?\n(?:\r?\n)?/gm;

// Dropped and not marked, since versions differ in how many frames there are, and in whether there are any.
function scrubNode(text: string): string {
  return dropFrames(text.replace(NODE_SOURCE, ""), ({ inNode }) => inNode)
    .replace(/(?<=^(?:# )?Node\.js )v\d+\.\d+\.\d+\S*$/gm, "<version>")
    .replace(/(?<=^(?:# )?\(node:)\d+(?=\) )/gm, "<pid>");
}
