/** The local names of one namespace, within one top-level definition. */
export class Locals {
  readonly #fresh: (hint: string) => string;
  /** For each name as written, what it has become in each scope that binds it, the innermost last. */
  readonly #meanings = new Map<string, string[]>();
  /** The names that are in scope, in the order that they were bound. */
  readonly #trail: string[] = [];

  constructor(fresh: (hint: string) => string) {
    this.#fresh = fresh;
  }

  /** The first binder of a name keeps it. */
  bind(written: string): string {
    const earlier = this.#meanings.get(written);
    const unique = earlier ? this.#fresh(written) : written;
    if (!earlier?.push(unique)) this.#meanings.set(written, [unique]);
    this.#trail.push(written);
    return unique;
  }

  find(written: string): string | undefined {
    return this.#meanings.get(written)?.at(-1);
  }

  visible(): string[] {
    return this.#trail.toReversed();
  }

  /** What `work` binds goes out of scope after it. */
  scoped<T>(work: () => T): T {
    const depth = this.#trail.length;
    const result = work();
    for (const written of this.#trail.splice(depth)) this.#meanings.get(written)?.pop();
    return result;
  }
}
