#!/usr/bin/env node
import { runCommand } from "./command.js";

// Until the run has come to its end, it has not passed: a plugin may wait for something that never comes.
process.exitCode = 2;
void runCommand(process.argv.slice(2)).then((code) => (process.exitCode = code));
