import { Console } from "node:console";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { defineModel, definePolicy, InvalidValue, portableMath } from "@regretlab/simulation";
import { type CompiledPlugin, STAND_INS } from "./compile.ts";

// These guard against mistakes. They are no sandbox: a plug-in has all the rights of its user.

const refuse = (cause: string) => (): never => {
  throw new InvalidValue(cause);
};

function refused(names: readonly string[], cause: string): Record<string, () => never> {
  return Object.fromEntries(names.map((name) => [name, refuse(`${name}() ${cause}`)]));
}

/** So the plug-in needs no regretlab installed beside it. */
const LIBRARY = {
  definePolicy,
  defineModel,
  ...refused(["checkPolicy", "livePolicy", "runStudy"], "is for programs, not for plug-ins"),
  createLp: refuse("createLp() is for programs; a policy has its context's lp()"),
};

/** One that fired would do so in the middle of other work. */
const TIMERS = refused(
  ["setTimeout", "setInterval", "setImmediate"],
  "would never be waited for; a plug-in cannot be async",
);

function guardedProcess(): NodeJS.Process {
  const own: Readonly<Record<PropertyKey, unknown>> = {
    exit: refuse("it called process.exit()"),
    // Standard output is kept for results.
    stdout: process.stderr,
  };
  return new Proxy(process, {
    get: (real, key) => (Object.hasOwn(own, key) ? own[key] : Reflect.get(real, key)),
  });
}

/** Runs the plug-in's top level. Gives all that it exports, with lists opened. */
export function evaluate({ file, hash, code }: CompiledPlugin): unknown[] {
  const module = { exports: {} as object };
  const guarded = guardedProcess();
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
    [STAND_INS["import.meta"]]: {
      url: pathToFileURL(file).href,
      filename: file,
      dirname: dirname(file),
    },
    [STAND_INS["Math.random"]]: refuse(
      "Math.random() gives other results on each run; use the context's random()",
    ),
  };
  compileFunction(code, Object.keys(given), { filename: `plug-in-${hash}` })(
    ...Object.values(given),
  );
  return [...new Set([module.exports, ...Object.values(module.exports ?? {})].flat())];
}
