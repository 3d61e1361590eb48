import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { known, packagePattern } from "../libraries/known.js";
import { distFolder } from "../platform/own-files.js";
import { shared } from "../platform/shared.js";
import { callSites } from "../platform/stack.js";
import { nativePath } from "./native-path.js";

/** A line of source. */
export interface Place {
  /** The file's absolute path. */
  readonly file: string;
  /** The line, counted from 1. */
  readonly line: number;
}

/** One line of a stack trace. */
export interface Frame extends Place {
  /** Whose code this is: the user's, Proofmark's, or that of Node, a runner or an assertion library. */
  readonly owner: "user" | "proofmark" | "host";
  /** Whether the function is waiting at an `await`, rather than on the stack. */
  readonly awaiting: boolean;
  readonly text: string;
}

const HOST_PACKAGE = packagePattern(known("packages"));
const FOOTERS = known("stackFooter");
const [BUILT_IN, RUNTIME] = [known("builtInLocation"), known("runtimeLocation")];
// For a stack that a user's `Error.prepareStackTrace` has laid out in its own way.
const ANY_PLACE = /(?<![^\s(@])(file:|node:|[A-Za-z]:\\|\/)[^\s()]+:\d+/g;
const CACHE_SIZE = 500;
const cache = new Map<string, readonly Frame[]>();

const ownFolders = shared("ownFolders", () => new Set<string>());
if (distFolder) for (const build of ["esm", "cjs", "bundler"]) ownFolders.add(join(distFolder, build));

/**
 * The frames of a stack trace's text. The text, not V8's call sites, because only the text has been through
 * the host's source maps.
 */
export function parseFrames(stack: string): readonly Frame[] {
  const known = cache.get(stack);
  if (known) return known;
  const lines = FOOTERS.reduce((text, footer) => text.replace(footer, ""), stack.trimEnd()).split("\n");
  const frames = lines.slice(lines.findLastIndex((line) => !line.startsWith("    at ")) + 1).map(parseFrame);
  if (cache.size === CACHE_SIZE) cache.clear();
  cache.set(stack, frames);
  return frames;
}

/** The frames of a thrown value, if it has any. Frames quoted in its message are not among them. */
export function framesOf(error: unknown): readonly Frame[] {
  try {
    const { stack, message } = error as { stack: string | NodeJS.CallSite[]; message: string };
    // A user's `Error.prepareStackTrace` may hand back what it was given.
    if (Array.isArray(stack)) return stack.map((site) => parseFrame(`    at ${asText(site)}`));
    const start = stack.indexOf(message);
    const below = start === -1 ? stack : stack.slice(start + message.length);
    const frames = parseFrames(below);
    return frames.length > 0
      ? frames
      : (below.match(ANY_PLACE) ?? []).map((at) => parseFrame(`    at ${at}`));
  } catch {
    return [];
  }
}

/** The user's functions that are running or awaiting this call, innermost first. Each is named by where it begins. */
export function userFunctions(): string[] {
  return callSites(200)
    .filter((site) => parseFrame(`    at ${site.getFileName() ?? "<anonymous>"}:1`).owner === "user")
    .map((site) =>
      [site.getFileName(), site.getEnclosingLineNumber(), site.getEnclosingColumnNumber()].join(":"),
    );
}

/** "FILE line N", with FILE relative to the working directory. */
export function showPlace({ file, line }: Place): string {
  return `${showPath(file)} line ${line}`;
}

/** A path relative to the working directory, with forward slashes. */
export function showPath(file: string): string {
  return relative(process.cwd(), file).replaceAll(sep, "/");
}

function asText(site: { toString(): string }): string {
  return site.toString();
}

function parseFrame(text: string): Frame {
  const awaiting = text.startsWith("    at async ");
  const call = text.slice(awaiting ? "    at async ".length : "    at ".length);
  const location = call.endsWith(")") ? call.slice(endOfName(call) + 2, -1) : call;
  // Other engines and runtimes are read as if they spoke like Node.
  const fits = (pattern: RegExp): boolean => pattern.test(location);
  if (BUILT_IN.some(fits)) return { file: "<anonymous>", line: 0, owner: "host", awaiting, text };
  if (RUNTIME.some(fits)) return { file: `node:${location}`, line: 0, owner: "host", awaiting, text };
  const [, path, line] = /^(.+?):(\d+)(?::\d+)?$/.exec(location) ?? [];
  if (path === undefined || /^(node:|eval at |<anonymous>)/.test(path)) {
    return { file: location, line: 0, owner: "host", awaiting, text };
  }
  const file = nativePath(toPath(path));
  return { file, line: Number(line), owner: ownerOf(file), awaiting, text };
}

// A function's name may hold " (", and so may a path. The name ends where a location is seen to begin.
function endOfName(call: string): number {
  const seen = call.search(/ \((file:|node:|eval at |[\\/]|[A-Za-z]:[\\/])/);
  return seen === -1 ? call.indexOf(" (") : seen;
}

/** Whose code a file holds. */
export function ownerOf(file: string): Frame["owner"] {
  if (ownFolders.has(dirname(file))) return "proofmark";
  return HOST_PACKAGE.test(file) ? "host" : "user";
}

/** The path of a `file:` URL. Anything else is left as it is. */
export function toPath(location: string): string {
  try {
    return location.startsWith("file:") ? fileURLToPath(location) : location;
  } catch {
    return location;
  }
}
