import type { Span } from "lamina-nanopass";

/** The lexer and the parser stop at their first fault, since what follows one is mostly its echo. */
export class SyntaxFault extends Error {
  readonly span: Span | undefined;

  constructor(span: Span | undefined, message: string) {
    super(message);
    this.span = span;
  }
}

/** The result of `work`, or else what `onFault` makes of its fault. */
export function unlessFaulty<T>(work: () => T, onFault: (fault: SyntaxFault) => T): T {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof SyntaxFault) return onFault(thrown);
    throw thrown;
  }
}
