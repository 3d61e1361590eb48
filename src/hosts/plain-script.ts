import { shared } from "../platform/shared.js";
import { tapOutput } from "../core/tap-output/destinations.js";
import { defaultSettings, versionFromEnvironment } from "../core/tap-settings.js";
import { BROKEN, sumUp } from "../core/ending.js";
import { isFailure } from "../core/events.js";
import { runFollowUps } from "../core/follow-ups.js";
import { Hub } from "../core/hub.js";
import { failPending } from "../core/planning.js";
import { TapWriter } from "../core/tap-output/tap-writer.js";
import { workerHost } from "./workers/worker-host.js";
import { decideExitCode, forbidUnhandledRejections, isExiting } from "../platform/exit.js";
import type { Host } from "../core/current-hub.js";
import { drain, makeReliable } from "../platform/stdio.js";

/** The host of a plain script: TAP on stdout, diagnostics on stderr, and the verdict in the exit code. */
export function tapHost(): Host {
  return shared("tapHost", () => workerHost() ?? createTapHost());
}

function createTapHost(): Host {
  const settings = defaultSettings(versionFromEnvironment());
  const writer = new TapWriter(tapOutput(settings), settings);
  const hub: Hub = new Hub(
    {
      write(event) {
        start();
        writer.write(event, hub);
        if (pastVerdict && isFailure(event)) process.exitCode ||= 1;
      },
      openSubtest(subtest, todo) {
        start();
        return writer.openSubtest(subtest, todo);
      },
      stop: () => process.exit(0),
      failRun: (failure) => hub.send(failure),
      watch: start,
      ignoresPlaceOfPass: true,
      judgesAtExit: true,
      settings,
    },
    undefined,
    "host",
  );

  // Not before the first event: a program that only captures keeps its streams and its exit code.
  let started = false;
  // An exit listener may assert after ours has run, or be the first to assert, when ours never will.
  let pastVerdict = false;
  function start(): void {
    if (started) return;
    started = true;
    pastVerdict = isExiting();
    makeReliable(process.stdout);
    makeReliable(process.stderr);
    forbidUnhandledRejections();
    decideExitCode(end);
  }

  function end(exitCode: number, crashed: boolean): number {
    writer.flush();
    runFollowUps(hub, crashed);
    // After a crash or a bail-out, what is left open is a consequence and would hide the cause.
    if (!crashed && hub.bailOut === undefined) failPending(hub);
    else hub.takePending();
    if (hub.noPlan && hub.planned === undefined && !hub.noEnding)
      hub.send({ type: "plan", count: hub.count });
    const decided = sumUp(hub, crashed ? BROKEN : exitCode);
    pastVerdict = true;
    drain(process.stdout);
    drain(process.stderr);
    return decided;
  }

  return { hub: () => hub };
}
