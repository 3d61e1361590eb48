import type { BroadcastChannel } from "node:worker_threads";
import { workerLibrary } from "../../platform/lazy-modules.js";
import { isWorkerThread } from "../../platform/thread.js";
import { show } from "../../text/show.js";
import type { Event } from "../../core/events.js";

const KEY = "proofmark.v1.channel";
let opened = 0;

/** Opens a channel, and calls `start` while every new worker is told its name. Close the channel afterwards. */
export function openChannel<Started>(start: () => Started): [BroadcastChannel, Started] {
  const { BroadcastChannel, getEnvironmentData, setEnvironmentData, threadId } = workerLibrary();
  // Each build, and under Jest each file, counts for itself.
  const name = `${KEY} ${threadId} ${++opened} ${process.hrtime.bigint()} ${import.meta.url}`;
  const channel = new BroadcastChannel(name);
  channel.unref();
  const inherited = getEnvironmentData(KEY);
  setEnvironmentData(KEY, name);
  try {
    return [channel, start()];
  } catch (error) {
    channel.close();
    throw error;
  } finally {
    setEnvironmentData(KEY, inherited);
  }
}

/** The name of the channel to the parent, if this is a worker that has been joined. */
export function parentChannelName(): string | undefined {
  if (!isWorkerThread()) return undefined;
  return workerLibrary().getEnvironmentData(KEY) as string | undefined;
}

/** In a joined worker, the way to send its parent an event. Once sent, it arrives even if the thread dies. */
export function parentChannel(): ((event: Event) => void) | undefined {
  const name = parentChannelName();
  if (name === undefined) return undefined;
  const channel = new (workerLibrary().BroadcastChannel)(name);
  channel.unref();
  return (event) => channel.postMessage(portable(event));
}

/** A copy that can cross threads: a value that cannot, such as a function, goes as its printed form. */
function portable(event: Event): Event {
  const copy: Record<string, unknown> = { ...event };
  for (const [field, value] of Object.entries(copy)) if (field !== "subtest") copy[field] = cloned(value);
  if (event.type === "result" && event.subtest)
    copy.subtest = { ...event.subtest, events: event.subtest.events.map(portable) };
  return copy as unknown as Event;
}

function cloned(value: unknown): unknown {
  if (Object(value) !== value && typeof value !== "symbol") return value;
  try {
    return structuredClone(value);
  } catch {
    return show(value);
  }
}
