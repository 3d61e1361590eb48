import { standardOutput, toOutput } from "../../core/tap-output/destinations.js";
import type { Channel } from "../../core/tap-settings.js";
import { refuse, UsageError } from "../../text/usage.js";
import type { Bodies, BuilderOutputs } from "./types.js";

/** The methods that say how and where TAP is written. */
export const outputs: Bodies<BuilderOutputs> = {
  useNumbers: ({ hub: { settings } }, on) => (settings.numbers = flag("useNumbers", on) ?? settings.numbers),
  noHeader: ({ hub: { settings } }, on) => !(settings.header = !(flag("noHeader", on) ?? !settings.header)),
  noEnding({ hub }, on) {
    const wanted = flag("noEnding", on);
    // A subtest's ending is its verdict.
    if (wanted && hub.role === "subtest")
      throw new UsageError("noEnding is for a script, not for a subtest.");
    return (hub.noEnding = wanted ?? hub.noEnding);
  },
  tapVersion({ hub: { settings } }, version = settings.version) {
    if (version !== 12 && version !== 14) refuse("The TAP version", "12 or 14", version);
    if (version !== settings.version && settings.begun)
      throw new UsageError("The TAP version cannot change once a line is written. Set it first.");
    return (settings.version = version);
  },
  output: destination("output", "out"),
  failureOutput: destination("failureOutput", "err"),
  todoOutput: destination("todoOutput", "todo"),
};

function destination(method: string, channel: Channel): Bodies<BuilderOutputs>["output"] {
  return ({ hub: { settings } }, to) => {
    if (to !== undefined) settings.outputs[channel] = toOutput(`The argument of ${method}`, to);
    return settings.outputs[channel] ?? standardOutput(channel);
  };
}

function flag(method: string, on: boolean | undefined): boolean | undefined {
  return on === undefined || typeof on === "boolean"
    ? on
    : refuse(`The argument of ${method}`, "a boolean", on);
}
