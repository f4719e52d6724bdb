/** Throwing and catching, with a note of which exceptions came from pure code. */
import { attempt, raise } from "../../../lib/runtime/exceptions.ts";
import { force, type Lazy } from "../../../lib/runtime/kit/heap.ts";
import type { Caught } from "./behaviour.ts";
import type { World } from "./scope.ts";
import { constructorOf, isNumber } from "./values.ts";

export const STACK_IS_FULL = "the program recurses too deeply for the interpreter's stack";

const OVERFLOW = Symbol("overflow");
const LEFT = 0;
const MOST_PARTS = 2000;

export class Exceptions {
  readonly #world: World;
  readonly #pure = new Set<Lazy>();
  readonly #caught: { readonly at: number; readonly payload: Lazy }[] = [];
  readonly primitives: object;

  constructor(world: World, printed: () => number) {
    this.#world = world;
    this.primitives = {
      raise: (payload: Lazy): never => {
        this.#pure.add(payload);
        return raise(payload);
      },
      attempt: (outcome: Parameters<typeof attempt>[0], _: Lazy, loop: Lazy, systemFailed: Lazy): Lazy => {
        const { t, a } = attempt(outcome, OVERFLOW, loop, systemFailed);
        // The compiled program's stack is far larger, so this is no exception of the program's.
        if (a === OVERFLOW) world.giveUp(STACK_IS_FULL);
        if (t === LEFT && (a === loop || this.#pure.has(a))) this.#caught.push({ at: printed(), payload: a });
        return { t, a };
      },
    };
  }

  /** It evaluates them further than the program did, so it is for when that has ended. */
  sketches(nameOf: (dictionary: unknown) => string | undefined): Caught[] {
    return this.#caught.map(({ at, payload }) => {
      const parts: string[] = [];
      const waiting = [payload];
      while (waiting.length > 0 && parts.length < MOST_PARTS) {
        const value = forceIfPossible(waiting.pop());
        const isData = typeof value === "object" && value !== null && "t" in value && !this.#isDictionary(value);
        if (isData) waiting.push(...Object.entries(value).flatMap(([key, part]) => (key === "builtBy" ? [] : [part])));
        else parts.push(isNumber(value) ? String(value) : (nameOf(value) ?? "?"));
        if (waiting.length > MOST_PARTS) break;
      }
      return { at, sketch: parts.join(" ") };
    });
  }

  #isDictionary(value: object): boolean {
    const name = constructorOf(value);
    return name !== undefined && this.#world.constructors.declarations.typeOf(name).form === "dictionary";
  }
}

function forceIfPossible(value: Lazy): unknown {
  try {
    return force(value);
  } catch {
    return undefined;
  }
}
