// Cuts a test file into slices, so that a mutant need not wait for child processes that never reach it.
const SLOW_STEP_MS = 200;
const SLOW_TURN_MS = 60;
const SLICE_MS = 150;

/**
 * The first slice has the quick steps alone. Each of the others adds some slow steps, and claims only the mutants
 * that those reach. The last is the whole file, for when its steps turn out to need each other.
 */
export function slicesOf(test) {
  const slow = test.steps.slice(1).filter(isSlow);
  const groups = [];
  for (const step of slow) {
    const group = groups.at(-1);
    if (group && sum(group, "cpuMs") + step.cpuMs <= SLICE_MS) group.push(step);
    else groups.push([step]);
  }
  const quick = stepsFor(test, slow, []);
  return [
    slice(test, "quick", quick, []),
    ...groups.map((group) => slice(test, group[0].id, stepsFor(test, slow, group), quick)),
    ...(slow.length > 0 ? [slice(test, "whole", test.steps, [])] : []),
  ];
}

/** The steps to run for the sake of `group`: it, what it needs, and each quick step that can do without the rest. */
function stepsFor({ steps, uses }, slow, group) {
  const needs = (step) => {
    const found = new Set(uses[statementOf(step)]);
    for (const statement of found) for (const used of uses[statement]) found.add(used);
    return found;
  };
  const judges = steps.filter(
    (step) => !slow.includes(step) && group.some((chosen) => needs(step).has(statementOf(chosen))),
  );
  const needed = new Set([...group, ...judges].flatMap((step) => [...needs(step)]));
  const dropped = slow.filter((step) => !group.includes(step) && !needed.has(statementOf(step)));
  const missing = new Set(dropped.map(statementOf));
  return steps.filter((step) => !dropped.includes(step) && ![...needs(step)].some((one) => missing.has(one)));
}

function slice({ file, digest, steps }, part, run, unclaimed) {
  return {
    id: `${file} ${digest} ${part}`,
    file,
    part,
    skip: steps.filter((step) => !run.includes(step)).map(({ id }) => id),
    cpuMs: sum(run, "cpuMs"),
    spawns: run.some(({ id, spawns }) => spawns && id !== "load"),
    wallMs: sum(run, "wallMs"),
    reached: new Set(run.flatMap((step) => (unclaimed.includes(step) ? [] : step.reached))),
  };
}

// The turns of a loop seldom need each other.
const isSlow = ({ id, spawns, cpuMs }) =>
  spawns || cpuMs >= (id.endsWith(".0") ? SLOW_STEP_MS : SLOW_TURN_MS);
const statementOf = ({ id }) => parseInt(id);
const sum = (steps, key) => steps.reduce((total, step) => total + step[key], 0);
