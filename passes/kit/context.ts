/** All that a pass can reach besides its input: fresh names, services, diagnostics and remarks. */
import type { Language } from "../../ir/kit/language.ts";
import type { AnyNode, Span } from "../../ir/kit/node.ts";
import { blame } from "./blame.ts";
import { NameSupply } from "./names.ts";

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

/** A key under which whoever runs a pass supplies something read-only, such as options. */
export interface Service<T> {
  readonly name: string;
  readonly fallback?: () => T;
}

export function defineService<T>(name: string, fallback?: () => T): Service<T> {
  return { name, fallback };
}

export interface Provision {
  readonly service: Service<unknown>;
  readonly value: unknown;
}

export function provide<T>(service: Service<T>, value: NoInfer<T>): Provision {
  return { service, value };
}

export interface RunOptions {
  readonly services?: readonly Provision[];
  /** Remarks cost time to word, so they are kept only on request. */
  readonly remarks?: boolean;
}

/** Thrown by `abort`, and caught by whoever runs the pass. */
export class Aborted extends Error {}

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
  readonly fresh = (hint: string): string => {
    const scope = this.#definition ?? (this.program as AnyNode);
    let supply = this.#supplies.get(scope);
    if (!supply) {
      supply = new NameSupply(scope);
      this.#supplies.set(scope, supply);
    }
    return supply.fresh(hint);
  };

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
    const provision = this.#services.find((candidate) => candidate.service.name === service.name);
    if (provision) return provision.value as T;
    if (service.fallback) return service.fallback();
    throw new Error(`it needs the service "${service.name}", which was not provided`);
  }

  /** `compute(this)`, computed once in a run: for tables about the whole program. */
  derive<T>(compute: (context: Context<Input>) => T): T {
    this.#consultations++;
    if (!this.#derived.has(compute)) this.#derived.set(compute, compute(this));
    return this.#derived.get(compute) as T;
  }

  /** Reports a fault in the program. The pass goes on, and the pipeline stops after it. */
  error(at: Located, code: string, message: string): void {
    this.diagnostics.push({ severity: "error", code, message, span: this.#spanOf(at), pass: this.#pass });
  }

  /** Reports a fault that the pass works round, so that the passes up to the next checkpoint can look for others. */
  recover(at: Located, code: string, message: string): void {
    this.diagnostics.push({
      severity: "error",
      code,
      message,
      span: this.#spanOf(at),
      pass: this.#pass,
      recovered: true,
    });
  }

  /** Reports a fault after which the pass cannot go on. */
  abort(at: Located, code: string, message: string): never {
    this.error(at, code, message);
    throw new Aborted(message);
  }

  warn(at: Located, code: string, message: string): void {
    this.diagnostics.push({ severity: "warning", code, message, span: this.#spanOf(at), pass: this.#pass });
  }

  remark(at: Located, message: string, data: Remark["data"] = {}, subject: string = this.subject): void {
    if (this.wantsRemarks) this.remarks.push({ pass: this.#pass, subject, message, span: this.#spanOf(at), data });
  }

  #spanOf(at: Located): Span | undefined {
    return at?.span ?? this.#definition?.span;
  }
}
