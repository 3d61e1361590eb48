import { plural } from "../../text/show.js";
import { type Event, resultAt, type Site, type Subtest } from "../../core/events.js";
import { runFollowUps } from "../../core/follow-ups.js";
import { decideExitCode } from "../../platform/exit.js";
import type { Host } from "../../core/current-hub.js";
import { siteOfCaller } from "../common/test-scope.js";
import { Hub } from "../../core/hub.js";
import { failPending } from "../../core/planning.js";
import { parentChannel } from "./channel.js";

/** In a worker that its parent has joined, the host that sends events there. A plan counts the worker's own. */
export function workerHost(): Host | undefined {
  const post = parentChannel();
  if (!post) return undefined;
  /** A subtest crosses whole, with its result. These have had none yet. */
  const running = new Map<Subtest, { site: Site; events: Event[] }>();
  let planAt: Site | undefined;

  const write = (event: Event): void => {
    if (event.type === "result" && event.subtest) running.delete(event.subtest);
    if (event.type !== "plan") return post(event);
    planAt = siteOfCaller();
    if (event.skipAll !== undefined)
      post({ ...resultAt(planAt, true, undefined), directive: "skip", reason: event.skipAll });
  };
  const hub: Hub = new Hub(
    {
      write,
      openSubtest(subtest) {
        const events: Event[] = [];
        running.set(subtest, { site: siteOfCaller(), events });
        return { write: (event) => events.push(event) };
      },
      stop: () => process.exit(0),
      failRun: (failure) => hub.send(failure),
    },
    undefined,
    "host",
  );

  decideExitCode((exitCode, crashed) => {
    for (const [{ name }, { site, events }] of running)
      post({
        ...resultAt(site, false, name, "The worker ended inside this subtest."),
        subtest: { name, events },
      });
    runFollowUps(hub, crashed);
    if (crashed || hub.bailOut !== undefined) return exitCode;
    failPending(hub);
    const { planned = 0, count } = hub;
    if (planAt && planned !== count) {
      const diag = `It planned ${plural(planned, "test")} but ran ${count}.`;
      post(resultAt(planAt, false, "the worker's plan was not met", diag));
    }
    return exitCode;
  });
  return { hub: () => hub };
}
