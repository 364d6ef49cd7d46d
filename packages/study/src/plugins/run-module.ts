import { Console } from "node:console";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { defineModel, definePolicy, InvalidValue, portableMath } from "@regretlab/simulation";
import { type CompiledPlugin, SUBSTITUTES } from "./compile.ts";

// These guard against mistakes. They are no sandbox: a plug-in has all the rights of its user.

const refuse = (cause: string) => (): never => {
  throw new InvalidValue(cause);
};

function refuseAll(names: readonly string[], cause: string): Record<string, () => never> {
  return Object.fromEntries(names.map((name) => [name, refuse(`${name}() ${cause}`)]));
}

/** This stands in for the package "regretlab", which then need not be installed beside a plug-in. */
const LIBRARY = {
  definePolicy,
  defineModel,
  ...refuseAll(["checkPolicy", "livePolicy", "runStudy"], "is for programs, not for plug-ins"),
  createLp: refuse("createLp() is for programs; a policy has its context's lp()"),
};

/** A timer would fire in the middle of another replication. */
const TIMERS = refuseAll(
  ["setTimeout", "setInterval", "setImmediate"],
  "would never be waited for; a plug-in cannot be async",
);

function guardProcess(): NodeJS.Process {
  const own: Readonly<Record<PropertyKey, unknown>> = {
    exit: refuse("it called process.exit()"),
    // Standard output is kept for results.
    stdout: process.stderr,
  };
  return new Proxy(process, {
    get: (real, key) => (Object.hasOwn(own, key) ? own[key] : Reflect.get(real, key)),
  });
}

/** Runs the plug-in's top level. Gives everything that it exports, with arrays flattened. */
export function runModule({ file, hash, code }: CompiledPlugin): unknown[] {
  const module = { exports: {} as object };
  const guarded = guardProcess();
  const console = new Console(process.stderr);
  const modules = new Map<string, unknown>([
    ["regretlab", LIBRARY],
    ["process", guarded],
  ]);
  const requireNearby = createRequire(file);
  const given = {
    module,
    exports: module.exports,
    require: Object.assign(
      (name: string): unknown => modules.get(name.replace(/^node:/, "")) ?? requireNearby(name),
      { resolve: requireNearby.resolve },
    ),
    process: guarded,
    console,
    Math: portableMath(),
    ...TIMERS,
    __filename: file,
    __dirname: dirname(file),
    [SUBSTITUTES["import.meta"]]: {
      url: pathToFileURL(file).href,
      filename: file,
      dirname: dirname(file),
    },
    [SUBSTITUTES["Math.random"]]: refuse(
      "Math.random() gives other results on each run; use the context's random()",
    ),
  };
  compileFunction(code, Object.keys(given), { filename: `plug-in-${hash}` })(
    ...Object.values(given),
  );
  return [...new Set([module.exports, ...Object.values(module.exports ?? {})].flat())];
}
