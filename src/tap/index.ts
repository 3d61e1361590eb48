export type { TapEvents, TapLine, TapLineBase, TapYaml } from "./events.js";
export { parseTap, TapParser, type TapParserOptions } from "./parser.js";
export type {
  TapBailOut,
  TapCounts,
  TapPlan,
  TapProblem,
  TapProblemCode,
  TapResult,
  TapTest,
} from "./types.js";
