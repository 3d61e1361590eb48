// node-tap as a library under test, in this process.
import * as namespace from "tap";

// Importing it gives the whole script 30 seconds, which a loaded machine can use up.
namespace.default.setTimeout(0);

export { namespace };
export const tap = namespace.default;
