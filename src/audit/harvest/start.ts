import { shared } from "../../platform/shared.js";
import { UsageError } from "../../text/usage.js";
import { harvestInJest } from "./runners/in-jest.js";
import { harvestInMocha } from "./runners/in-mocha.js";
import { harvestInVitest } from "./runners/in-vitest.js";

const state = shared("harvest", () => ({ isStarted: false }));

/** Starts to record in the runner that has loaded this module, once however often that is. */
export function startHarvest(): void {
  state.isStarted ||= harvestInVitest() || harvestInJest() || harvestInMocha();
  if (state.isStarted) return;
  throw new UsageError(
    '"proofmark/harvest" found no runner. Name it in Jest\'s setupFilesAfterEnv, ' +
      "in Vitest's setupFiles, or after Mocha's --require.",
  );
}
