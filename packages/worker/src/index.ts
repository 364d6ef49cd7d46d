export { usableCores } from "./cores.ts";
export { Pool } from "./pool.ts";
