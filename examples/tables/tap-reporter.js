// node examples/tables/tap-reporter.js
import { doneTesting, testPrograms } from "proofmark";

// Each "program" is a TAP stream, which the command feeds to tap-arc.
await testPrograms(new URL("tap", import.meta.url), {
  command: ["sh", "-c", 'node_modules/.bin/tap-arc < "$0"'],
  color: true,
});
doneTesting();
