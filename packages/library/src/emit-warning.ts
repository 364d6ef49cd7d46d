/** The library prints nothing, so it warns through the process. */
export function emitWarning(message: string): void {
  process.emitWarning(message, "RegretlabWarning");
}
