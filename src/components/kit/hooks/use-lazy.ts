import { useEffect, useState } from "preact/hooks";

/** Small first uses of a large library, which get it compiled a piece at a time. */
export type WarmUps = readonly (() => unknown)[];

function nextTask(): Promise<void> {
  return new Promise((done) => setTimeout(done));
}

const warmedUp = new WeakMap<object, Promise<void>>();

async function runWarmUps({ warmUps = [] }: { warmUps?: WarmUps }): Promise<void> {
  for (const use of warmUps) await nextTask().then(use);
}

/** Resolves in a task of its own, once a module's `warmUps` have been run. */
export async function warmUp<Module extends object>(module: Module): Promise<Module> {
  if (!warmedUp.has(module)) warmedUp.set(module, runWarmUps(module));
  await warmedUp.get(module)?.then(nextTask);
  return module;
}

/**
 * A module that is fetched only once it is wanted. `failed` says that it could not be. If it exports `warmUps`, they
 * are run first. Loading, each warmUp and the first real use have a task each, so that the page stays responsive.
 */
export function useLazy<Module extends object>(
  wanted: boolean,
  load: () => Promise<Module>,
): { module?: Module; failed?: boolean } {
  const [result, setResult] = useState<{ module?: Module; failed?: boolean }>({});
  const prepare = async (): Promise<void> => setResult({ module: await warmUp(await load()) });
  useEffect(() => {
    if (wanted && !result.module) prepare().catch(() => setResult({ failed: true }));
  }, [wanted]);
  return result;
}
