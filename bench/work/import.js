const name = process.argv[3];

await globalThis.timed(async () => {
  const exported = await import(name);
  return typeof (exported.checkTest ?? exported.default.createHarness);
}, "function");
