/** Runs `fn` with these variables set, or removed where `undefined`, and puts the old ones back when it is done. */
export async function withEnv(variables, fn) {
  const before = Object.keys(variables).map((name) => [name, process.env[name]]);
  set(Object.entries(variables));
  try {
    return await fn();
  } finally {
    set(before);
  }
}

function set(entries) {
  for (const [name, value] of entries) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
}
