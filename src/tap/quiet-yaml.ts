/** With either of these set, the `yaml` package prints every token that it reads on stdout. */
const DEBUG_SWITCHES = ["LOG_STREAM", "LOG_TOKENS"];

/** Runs `read`, which uses the `yaml` package's parser, so that the package prints nothing. */
export function withQuietYaml<Value>(read: () => Value): Value {
  const hidden = DEBUG_SWITCHES.filter((name) => process.env[name]).map(
    (name) => [name, process.env[name]] as const,
  );
  for (const [name] of hidden) Reflect.deleteProperty(process.env, name);
  try {
    return read();
  } finally {
    for (const [name, value] of hidden) process.env[name] = value;
  }
}
