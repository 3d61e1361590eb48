import { realTimer } from "../../platform/clock.js";
import type { ChildOutcome } from "../../process/child.js";
import type { Environment } from "../../process/environment.js";
import { ProcessNeeds } from "./needs-process.js";
import { PoolMember, type Setting, type Supervisor } from "./pool-member.js";

/** An idle process is ended after this long, so that it cannot keep a run alive that has nothing left to do. */
const IDLE_MS = 1000;
const JAVASCRIPT = /\.[cm]?js$/;
/** The flags that mean to a thread what they mean to a process. */
const THREAD_FLAG =
  /^--(test-reporter=tap$|max[-_]old[-_]space[-_]size=|enable-source-maps$|no-(warnings|deprecation)$|disable-warning=|trace-(warnings|deprecation)$|use-\w+-ca$)/;

/** A program, as a source gives it. */
interface Program {
  command: readonly string[];
  env?: Environment | undefined;
  cwd?: string | undefined;
}

/** Runs in worker threads those programs that are only this Node and a JavaScript file. */
export class WorkerPool {
  readonly #needs = new ProcessNeeds();
  readonly #idle = new Map<PoolMember, { key: string; cancelTimer: () => void }>();
  readonly #closing: Promise<void>[] = [];
  #warn: ((message: string) => void) | undefined;

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  /** Runs a program in a thread. It gives `undefined`, and does nothing, if the program should get a process. */
  run(
    { command, env, cwd }: Program,
    merge: boolean,
    supervisor: Supervisor,
  ): Promise<ChildOutcome> | undefined {
    const fileAt = command.findIndex((word, index) => index > 0 && !THREAD_FLAG.test(word));
    const [file = "", ...args] = command.slice(fileAt);
    const isPlain = command[0] === process.execPath && cwd === undefined && fileAt !== -1 && file[0] !== "-";
    if (!isPlain || !JAVASCRIPT.test(file) || supervisor.signal.aborted) return undefined;
    if (this.#isRuledOutBy({ ...process.env, ...env }) || this.#needs.foundIn(file)) return undefined;
    return this.#runIn({ node: command.slice(0, fileAt), env, merge }, file, args, supervisor);
  }

  /** Ends the idle processes. */
  async close(): Promise<void> {
    for (const member of this.#idle.keys()) this.#retire(member);
    await Promise.all(this.#closing);
  }

  async #runIn(
    setting: Setting,
    file: string,
    args: string[],
    supervisor: Supervisor,
  ): Promise<ChildOutcome> {
    // A plugin may change this process between two files.
    const key = JSON.stringify([setting, process.env, process.cwd()]);
    const member = this.#takeIdle(key) ?? new PoolMember(setting);
    const outcome = await member.run(file, args, supervisor);
    if (member.alive)
      this.#idle.set(member, { key, cancelTimer: realTimer(IDLE_MS, () => this.#retire(member)) });
    return outcome;
  }

  #takeIdle(wanted: string): PoolMember | undefined {
    for (const [member, { key, cancelTimer }] of this.#idle) {
      if (key === wanted && member.alive) {
        cancelTimer();
        this.#idle.delete(member);
        return member;
      }
      this.#retire(member);
    }
    return undefined;
  }

  #retire(member: PoolMember): void {
    this.#idle.get(member)?.cancelTimer();
    this.#idle.delete(member);
    this.#closing.push(member.close());
  }

  /** A preloaded module would run once more than it should, and many flags do not reach a thread. */
  #isRuledOutBy({ NODE_OPTIONS = "", NODE_V8_COVERAGE }: Environment): boolean {
    const flag = NODE_OPTIONS.split(/\s+/).find((word) => word !== "" && !THREAD_FLAG.test(word));
    const cause = NODE_V8_COVERAGE ? "NODE_V8_COVERAGE is set" : flag && `NODE_OPTIONS has ${flag}`;
    if (!cause) return false;
    this.#warn?.(`Files get processes, not workers, because ${cause}.`);
    this.#warn = undefined;
    return true;
  }
}
