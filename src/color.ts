// The preload: node --import proofmark/color
import { color } from "./expect-output/color.js";

color(true);
