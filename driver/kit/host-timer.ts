/** Only the host can stop code that never returns. Under Node, the package's entry points say how. */

/** Gives what `work` gives, or nothing if it had to be stopped. */
export type Timer = <T>(seconds: number, work: () => T) => { readonly value: T } | undefined;

export const host: { timer?: Timer } = {};
