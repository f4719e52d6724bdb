/** A constructor pattern's arguments in the order in which they are matched, each with its position. */
export function inWrittenOrder<Arg>(pattern: { args: readonly Arg[]; order?: readonly number[] }): [number, Arg][] {
  const numbered = [...pattern.args.entries()];
  return pattern.order?.flatMap((position) => numbered.slice(position, position + 1)) ?? numbered;
}
