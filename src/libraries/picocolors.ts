import type { Library } from "./library.js";

/** picocolors. */
export const picocolors: Library = {
  colorSwitch: {
    module: "picocolors",
    on: (colors: { createColors(on: boolean): object }) => [colors, colors.createColors(true)],
  },
};
