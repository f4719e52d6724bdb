/** Throwing and catching. A payload is a `Failure`, from Lamina.Base. */
import { apply, force, HaskellException, InfiniteLoop, type Lazy } from "./kit/heap.ts";
import { SystemFailure } from "./system-failure.ts";
import { unpackString } from "./text.ts";

export function raise(payload: Lazy): never {
  throw new HaskellException(payload);
}

/** The same, under a name that the optimiser takes for an effect. */
export const raiseInOrder = raise;

export const evaluate = (value: Lazy): unknown => force(value);

const LEFT = 0;

type Either = { t: number; a: Lazy };

/** Forces a thunk that runs an action to a `Right`. The other arguments are the payloads for what JavaScript throws. */
export function attempt(outcome: Lazy<Either>, overflow: Lazy, loop: Lazy, systemFailed: Lazy): Either {
  try {
    return force(outcome);
  } catch (thrown) {
    if (thrown instanceof HaskellException) return { t: LEFT, a: thrown.payload };
    if (thrown instanceof InfiniteLoop) return { t: LEFT, a: loop };
    if (thrown instanceof RangeError && thrown.message.includes("call stack")) return { t: LEFT, a: overflow };
    if (!(thrown instanceof SystemFailure)) throw thrown;
    const [b, c, d] = [thrown.operation, thrown.description, thrown.file].map(unpackString);
    return { t: LEFT, a: apply(systemFailed, { t: 0, a: thrown.kind, b, c, d }) };
  }
}
