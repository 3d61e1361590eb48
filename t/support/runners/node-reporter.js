// A node:test reporter that writes what `runUnder` returns.
export default async function* report(events) {
  const run = { tests: {}, fileErrors: "" };
  for await (const { type, data } of events) {
    const error = data.details?.error;
    const message = error ? (error.cause?.stack ?? error.message) : "";
    if (type === "test:stdout" || type === "test:stderr") {
      const stream = type.slice("test:".length);
      run[stream] = (run[stream] ?? "") + data.message;
    } else if (type === "test:diagnostic" && data.message.startsWith("Error: ")) {
      run.fileErrors += `${data.message}\n`;
    } else if ((type === "test:pass" || type === "test:fail") && data.details.type !== "suite") {
      if (data.file?.endsWith(data.name)) run.fileErrors += message;
      else run.tests[data.name] = { ok: !error, message };
    }
  }
  yield JSON.stringify(run);
}
