/** All that a pass can reach besides its input: fresh names, services, diagnostics and remarks. */

import { describe, KitError } from "../../ir/kit/kit-error.ts";
import type { Language } from "../../ir/kit/language.ts";
import type { AnyNode, Span } from "../../ir/kit/node.ts";
import { lookUp, type Provision, type Service } from "../../ir/kit/services.ts";
import { blame } from "./blame.ts";
import { NameSupply } from "./names.ts";

export { defineService, type Provision, provide, type Service } from "../../ir/kit/services.ts";

export interface Diagnostic {
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
  readonly span: Span | undefined;
  readonly pass: string;
  /** An error that the pass has worked round. */
  readonly recovered?: boolean;
}

/** Why a pass decided as it did. */
export interface Remark {
  readonly pass: string;
  readonly subject: string;
  readonly message: string;
  readonly span: Span | undefined;
  readonly data: Readonly<Record<string, unknown>>;
}

/** A node, or anything else with a span. */
export type Located = { readonly span?: Span | undefined } | undefined;

export interface RunOptions {
  readonly services?: readonly Provision[];
  /** Remarks cost time to word, so they are kept only on request. */
  readonly remarks?: boolean;
}

/** Thrown by `abort`, and caught by whoever runs the pass. */
export class Aborted extends Error {}

const METHODS = ["within", "use", "derive", "error", "recover", "abort", "warn", "remark"] as const;

export class Context<Input = AnyNode> {
  readonly diagnostics: Diagnostic[] = [];
  readonly remarks: Remark[] = [];
  /** A pass may skip the work of explaining itself when nobody asked. */
  readonly wantsRemarks: boolean;
  readonly #program: Input;
  readonly #pass: string;
  readonly #language: Language;
  readonly #services: readonly Provision[];
  readonly #supplies = new Map<AnyNode, NameSupply>();
  readonly #derived = new Map<unknown, unknown>();
  #definition: AnyNode | undefined;
  #consultations = 0;

  constructor(pass: string, language: Language, program: Input, options: RunOptions) {
    this.#pass = pass;
    this.#language = language;
    this.#program = program;
    this.#services = options.services ?? [];
    this.wantsRemarks = options.remarks ?? false;
    // So that a case can take them out of its context, as in `(node, { error }) => …`.
    for (const method of METHODS) this[method] = this[method].bind(this) as never;
  }

  /** The whole input of the pass. */
  get program(): Input {
    this.#consultations++;
    return this.#program;
  }

  /** Grows whenever the pass looks beyond the current definition, or has something to say. */
  get contacts(): number {
    return this.#consultations + this.diagnostics.length + this.remarks.length;
  }

  /** A name like `hint~1` that occurs nowhere in the current definition. Other definitions do not affect it. */
  readonly fresh = (hint: string): string => this.#supplyOf(this.#definition ?? this.program, hint).fresh(hint);

  /** A name like `hint~g1` that occurs nowhere in the program, for a label or a new top-level definition. */
  readonly freshGlobal = (hint: string): string => this.#supplyOf(this.program, hint).freshGlobal(hint);

  /** Makes `definition` current during `work`. Generated traversals do this themselves. */
  within<T>(definition: AnyNode, work: () => T): T {
    const outer = this.#definition;
    this.#definition ??= definition;
    try {
      return work();
    } catch (thrown) {
      throw blame(thrown, definition);
    } finally {
      this.#definition = outer;
    }
  }

  /** The name of the current top-level definition. */
  get subject(): string {
    return (this.#definition && this.#language.namesOf(this.#definition as never)[0]) ?? "";
  }

  use<T>(service: Service<T>): T {
    this.#consultations++;
    return lookUp(service, this.#services);
  }

  /** `compute(this)`, computed once in a run: for tables about the whole program. */
  derive<T>(compute: (context: Context<Input>) => T): T {
    this.#consultations++;
    if (!this.#derived.has(compute)) this.#derived.set(compute, compute(this));
    return this.#derived.get(compute) as T;
  }

  /** Reports a fault in the program. The pass goes on, and the pipeline stops after it. */
  error(at: Located, code: string, message: string): void {
    this.diagnostics.push(this.#report("error", at, code, message));
  }

  /** Reports a fault that the pass works round, so that the passes up to the next checkpoint can look for others. */
  recover(at: Located, code: string, message: string): void {
    this.diagnostics.push({ ...this.#report("error", at, code, message), recovered: true });
  }

  /** Reports a fault after which the pass cannot go on. */
  abort(at: Located, code: string, message: string): never {
    this.error(at, code, message);
    throw new Aborted(message);
  }

  warn(at: Located, code: string, message: string): void {
    this.diagnostics.push(this.#report("warning", at, code, message));
  }

  remark(at: Located, message: string, data: Remark["data"] = {}, subject: string = this.subject): void {
    if (this.wantsRemarks) this.remarks.push({ pass: this.#pass, subject, message, span: this.#spanOf(at), data });
  }

  #supplyOf(scope: AnyNode | Input, hint: unknown): NameSupply {
    if (typeof hint !== "string") throw new KitError(`A fresh name needs a string as its hint, not ${describe(hint)}.`);
    let supply = this.#supplies.get(scope as AnyNode);
    if (!supply) {
      supply = new NameSupply(scope as AnyNode);
      this.#supplies.set(scope as AnyNode, supply);
    }
    return supply;
  }

  #report(severity: Diagnostic["severity"], at: Located, code: string, message: string): Diagnostic {
    if (typeof code !== "string" || typeof message !== "string") {
      throw new KitError(`A pass reports ${severity}s with a node, a code and a message.`);
    }
    return { severity, code, message, span: this.#spanOf(at), pass: this.#pass };
  }

  #spanOf(at: Located): Span | undefined {
    return at?.span ?? this.#definition?.span;
  }
}
