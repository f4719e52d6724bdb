/** Verifying the output of one pass after another, which mostly share their nodes. */
import type { Language } from "../../ir/kit/language.ts";
import type { AnyNode } from "../../ir/kit/node.ts";
import { describeViolation, type VerifyOptions, type Violation, verify, verifyKnowing } from "../../ir/kit/verify.ts";

export interface Complaint {
  readonly text: string;
  readonly violation: Violation;
}

export class Verifier {
  #language: Language | undefined;
  #program: unknown;
  #valid = new WeakSet<AnyNode>();

  /** Looks only at what is new, unless it is `thorough`: that also catches a node that was changed in place. */
  check(language: Language, program: unknown, thorough: boolean, options: VerifyOptions): Complaint | undefined {
    if (language !== this.#language)
      [this.#language, this.#program, this.#valid] = [language, undefined, new WeakSet()];
    const knowsSome = this.#program !== undefined;
    const fresh =
      knowsSome && program === this.#program ? undefined : verifyKnowing(language, program, this.#valid, options);
    this.#program = program;
    if (fresh) return { text: describeViolation(fresh), violation: fresh };
    const old = thorough && knowsSome ? verify(language, program, { services: options.services }) : undefined;
    const why = "That part was valid once, so this pass or an earlier one has changed a node in place";
    return old && { text: `${describeViolation(old)}. ${why}`, violation: old };
  }
}
