import { exp, log } from "./exp-log.ts";
import { cos, sin } from "./sin-cos.ts";

/** A copy of `Math` whose exp, log, sin and cos give the same bits on every processor. */
export function portableMath(): Math {
  const copy: Math = Object.create(Object.prototype, Object.getOwnPropertyDescriptors(Math));
  // Like Math's own, they turn any argument into a number.
  copy.exp = (x) => exp(+x);
  copy.log = (x) => log(+x);
  copy.sin = (x) => sin(+x);
  copy.cos = (x) => cos(+x);
  return copy;
}
