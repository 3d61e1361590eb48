import { resultAt, type ResultEvent, type Site } from "../core/events.js";
import { scopeHub } from "../core/current-hub.js";
import { type PendingCheck, Hub } from "../core/hub.js";
import { currentScope } from "../core/scope.js";
import { type Callable, locate } from "../core/site.js";
import { clip } from "../text/diff.js";
import { showPlace } from "../text/frames.js";
import { indent } from "../text/pattern.js";
import { shared } from "../platform/shared.js";
import type { DeclaredLine } from "./lines.js";
import type { Streams } from "./streams.js";
import { createTranscript, type Transcript } from "./transcript.js";

/** The lines declared since the last `testTest`, and the output of the assertions made meanwhile. */
interface Declaration {
  lines: Streams<DeclaredLine[]>;
  transcript: Transcript;
  /** Where those assertions report. */
  hub: Hub;
  pending: PendingCheck;
}

const SWALLOWED_WIDTH = 2000;
const declarations = shared("declarations", () => new WeakMap<Hub, Declaration>());

/** Adds lines to the open declaration. If there is none, the line that called `entry` opens one. */
export function declare(entry: Callable, stream: "out" | "err", lines: readonly DeclaredLine[]): void {
  const outer = scopeHub(currentScope());
  const declaration = declarations.get(outer) ?? open(outer, locate(entry, 0, undefined));
  for (const line of lines) declaration.lines[stream].push(line);
}

/** Ends the open declaration, if any, and returns it. Assertions report to their own hub again. */
export function takeDeclaration(): Declaration | undefined {
  const outer = scopeHub(currentScope());
  const declaration = declarations.get(outer);
  if (declaration) outer.settlePending(declaration.pending);
  release(outer);
  return declaration;
}

function open(outer: Hub, site: Site): Declaration {
  const transcript = createTranscript();
  const hub = new Hub(transcript.writer, outer);
  const pending: PendingCheck = () => {
    release(outer);
    hub.close();
    return leftOpen(site, transcript);
  };
  const declaration = { lines: { out: [], err: [] }, transcript, hub, pending };
  // First, since a host that cannot watch it refuses.
  outer.addPending(pending);
  declarations.set(outer, declaration);
  outer.redirect = hub;
  return declaration;
}

function release(outer: Hub): void {
  declarations.delete(outer);
  outer.redirect = undefined;
}

function leftOpen(site: Site, transcript: Transcript): ResultEvent {
  const swallowed = transcript.read().flatMap(({ lines }) => lines);
  const diag = [
    `The output declared at ${showPlace(site)} was never checked. Call testTest after the assertion.`,
  ];
  if (swallowed.length > 0)
    diag.push("It held back:", indent(clip(swallowed.join("\n"), 0, SWALLOWED_WIDTH), "  "));
  return resultAt(site, false, "testTest was not called", diag.join("\n"));
}
