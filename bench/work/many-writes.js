import { writeSync } from "node:fs";

const size = Number(process.argv[2]);
for (let n = 1; n <= size; n++) writeSync(1, `ok ${n} - same\n`);
writeSync(1, `1..${size}\n`);
