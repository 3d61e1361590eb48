import { envFlag } from "../../text/env.js";
import { shared } from "../../text/shared.js";
import { BROKEN, sumUp } from "../ending.js";
import { Hub } from "../hub.js";
import { failDebts } from "../planning.js";
import { TapWriter } from "../tap-writer.js";
import { decideExitCode, forbidUnhandledRejections } from "./exit.js";
import type { Host } from "./host.js";
import { drain, makeReliable } from "./stdio.js";

/** The host of a plain script: TAP on stdout, diagnostics on stderr, and the verdict in the exit code. */
export function tapHost(): Host {
  return shared("tapHost", createTapHost);
}

function createTapHost(): Host {
  const writer = new TapWriter({
    out: (text) => process.stdout.write(text),
    err: (text) => process.stderr.write(text),
    // A harness leaves its progress line unfinished.
    beforeFailure: () => envFlag("HARNESS_ACTIVE") && process.stderr.write("\n"),
  });
  const hub: Hub = new Hub({
    write(event) {
      start();
      writer.write(event, hub);
    },
    openSubtest(subtest, todo) {
      start();
      return writer.openSubtest(subtest, todo);
    },
    stop: () => process.exit(0),
    fault: (failure) => hub.send(failure),
    watch: start,
    ignoresPlaceOfPass: true,
  });

  // Not before the first event: a program that only captures keeps its streams and its exit code.
  let started = false;
  function start(): void {
    if (started) return;
    started = true;
    makeReliable(process.stdout);
    makeReliable(process.stderr);
    forbidUnhandledRejections();
    decideExitCode(end);
  }

  function end(exitCode: number, crashed: boolean): number {
    writer.flush();
    // After a crash or a bail-out, what is left open is a consequence and would hide the cause.
    if (!crashed && hub.bailOut === undefined) failDebts(hub);
    const decided = sumUp(hub, crashed ? BROKEN : exitCode);
    drain(process.stdout);
    drain(process.stderr);
    return decided;
  }

  return { hub: () => hub };
}
