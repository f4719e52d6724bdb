/** The expansions that calls have asked for. An expansion is a copy of a function, with more parameters. */
import { copy } from "../../../ir/optimise/support/copy.ts";
import { groupsOf } from "../../../ir/optimise/support/recursion.ts";
import { expansionsIn } from "../../../ir/optimise/support/summaries.ts";
import {
  type Bind,
  bind,
  bindingsIn,
  bindingsOf,
  type Fresh,
  type Layer,
  type Module,
} from "../../../ir/optimise/support/syntax.ts";
import { derivedName } from "../../../ir/shared/names.ts";
import type { Definitions } from "../../shared/definitions.ts";
import { Appetites, after } from "./appetite.ts";
import { etaExpand, NO_PARAMETERS, type Parameters } from "./apply.ts";

export interface Request {
  readonly original: Bind;
  readonly name: string;
  readonly extra: Parameters;
}

interface Candidate {
  readonly original: Bind;
  /** For a top-level function, this is found out only if it matters. */
  readonly recursive?: boolean;
  /** Where its expansion waits to be bound beside it. */
  readonly queue: Request[];
  readonly newName: () => string;
  request?: Request;
}

export class Expansions {
  /** The requests for top-level functions. */
  readonly globals: Request[] = [];
  readonly #candidates = new Map<string, Candidate>();
  /** Those of earlier rounds. */
  readonly #existing: ReadonlyMap<string, string>;
  readonly #definitions: Definitions;
  readonly #appetites: Appetites;
  readonly #bindings: readonly Bind[];
  #recursive: ReadonlySet<Bind> | undefined;

  constructor(module: Module, definitions: Definitions) {
    this.#definitions = definitions;
    this.#appetites = new Appetites(definitions);
    this.#existing = expansionsIn(module);
    this.#bindings = bindingsOf(module);
    for (const original of this.#bindings) {
      const newName = (): string => definitions.unused(derivedName("$e", original.name));
      this.#candidates.set(original.name, { original, queue: this.globals, newName });
    }
  }

  /** During `work`, which is given the queue of their requests, the functions of a let can be expanded too. */
  withLocals<T>(layer: Layer, fresh: Fresh, work: (queue: Request[]) => T): T {
    const [bindings, recursive] = [bindingsIn(layer), layer.tag === "LetRec"];
    const queue: Request[] = [];
    for (const original of bindings)
      this.#candidates.set(original.name, { original, recursive, queue, newName: () => fresh(original.name) });
    const result = this.#definitions.withLocals(bindings, () => work(queue));
    for (const { name } of bindings) this.#candidates.delete(name);
    return result;
  }

  /** The function that a call of `name` with so many arguments should go to. */
  calleeFor(name: string, count: number): string {
    const summary = this.#definitions.summary(name);
    if (!summary || count <= summary.params.length) return name;
    const existing = summary.expansion ?? this.#existing.get(name);
    if (existing !== undefined) {
      const arity = this.#definitions.summary(existing)?.params.length;
      return arity !== undefined && count >= arity ? this.calleeFor(existing, count) : name;
    }
    const candidate = this.#candidates.get(name);
    const extra = candidate ? this.#extraFor(candidate) : NO_PARAMETERS;
    if (!candidate || extra.params.length === 0 || count < summary.params.length + extra.params.length) return name;
    if (!candidate.request) {
      candidate.request = { original: candidate.original, name: candidate.newName(), extra };
      candidate.queue.push(candidate.request);
    }
    return candidate.request.name;
  }

  /** A copy pays for an IO action, and for recursion, which inlining cannot help. A thunk's work must stay shared. */
  #extraFor(candidate: Candidate): Parameters {
    const { name, rhs, role, inline, loopBreaker } = candidate.original;
    if (rhs.tag !== "Lambda" || role || inline === "compulsory" || (inline === "always" && !loopBreaker))
      return NO_PARAMETERS;
    const extra = after(rhs.params.length, this.#appetites.ofName(name));
    return extra.params.length === 0 || extra.action || this.#isRecursive(candidate) ? extra : NO_PARAMETERS;
  }

  #isRecursive({ original, recursive }: Candidate): boolean {
    if (recursive !== undefined) return recursive;
    this.#recursive ??= new Set(groupsOf(this.#bindings).flatMap((group) => (group.recursive ? group.members : [])));
    return this.#recursive.has(original);
  }
}

export function localExpansion({ original, name, extra }: Request, fresh: Fresh): Bind {
  return { ...bind(name, etaExpand(copy(original.rhs, fresh), extra, fresh)), dictionaries: original.dictionaries };
}

export function globalExpansion({ original, name, extra }: Request, fresh: Fresh): Bind {
  const { inline, dictionaries, span } = original;
  const madeFrom = { name: original.name, as: "expansion" } as const;
  return { ...bind(name, etaExpand(original.rhs, extra, fresh)), inline, dictionaries, madeFrom, span };
}
