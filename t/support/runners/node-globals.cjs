// Gives a file under node:test the globals that the other runners have.
const { describe, it, beforeEach, afterEach } = require("node:test");

Object.assign(globalThis, { describe, it, beforeEach, afterEach });
