export { isLoopback } from "./access.ts";
export { dashboardOf } from "./app.ts";
export type { Account } from "./cluster-watch.ts";
export { listen } from "./listen.ts";
