// The library's types as our own packages see them. Released programs compute with any axis's value,
// so the published type leaves out the scenario's name. Here the compiler must know of it.

export * from "./index.js";

declare module "./json.js" {
  interface AxisValues {
    readonly name: string;
  }
}
