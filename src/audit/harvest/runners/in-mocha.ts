import { mochaCopies } from "../../../hosts/mocha.js";
import { chaiPlugins } from "../recording/chai-plugins.js";
import { jestMatchers } from "../recording/jest-matchers.js";
import type { Expect } from "../recording/matcher.js";
import { endRunAtExit } from "../reporting/run-end.js";
import { Session } from "../session.js";
import { projectChai, projectRequire } from "./project.js";

type Hook = (this: { currentTest?: { title: string }; timeout(ms: number): void }) => unknown;

/** What we use of the `mocha` module. */
interface Mocha {
  Runner: { prototype: { run: (this: { suite: Suite }, ...args: unknown[]) => unknown } };
}

type Suite = Record<"beforeEach" | "afterAll", (title: string, hook: Hook) => void>;

const ADVICE = "To judge the run as a whole, load the harvest with --require, and do not watch.";

/** Harvests the run, if this is a process of Mocha's. A worker of `--parallel` has one run for each file. */
export function harvestInMocha(): boolean {
  const copies = mochaCopies() as Mocha[];
  if (copies.length === 0) return false;
  const session = new Session(ADVICE);
  const chai = projectChai();
  session.sources.push(jestMatchers(session.recorder, loadExpect));
  if (chai) session.sources.push(chaiPlugins(session.recorder, chai));

  // Not `mochaHooks`, which Mocha would miss if a set-up file of the user's imported this module.
  for (const { prototype } of copies.map(({ Runner }) => Runner)) {
    const { run } = prototype;
    prototype.run = function (...args) {
      follow(this.suite, session);
      return run.apply(this, args);
    };
  }
  if (process.env.MOCHA_WORKER_ID === undefined || !process.connected) endRunAtExit();
  return true;
}

function follow(root: Suite, session: Session): void {
  session.record();
  root.beforeEach("harvest", function () {
    session.record(this.currentTest?.title);
  });
  root.afterAll("harvest", function () {
    this.timeout(0);
    return session.endFile();
  });
}

function loadExpect(): Expect {
  const loaded = projectRequire()("expect") as Expect & { expect?: Expect };
  return loaded.expect ?? loaded;
}
