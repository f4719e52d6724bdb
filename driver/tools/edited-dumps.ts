/**
 * A schema cannot rule out all nonsense: an edited dump may name a constructor that does not exist. When the compiler
 * then fails, the fault is the input's, and is reported as such.
 */
import { isEdited } from "../../ir/kit/text/dump.ts";
import { MissingDefinition } from "../haskell/link/link.ts";
import { CompilerFault } from "../haskell/modules/compile-module.ts";
import type { Input } from "../haskell/modules/input.ts";
import { messageOf } from "../kit/run-steps.ts";
import { UsageError } from "../kit/step.ts";
import { InputError } from "./report.ts";

const EDITED = "This dump was edited, and though it fits its language, the compiler cannot make sense of it";
const OUTDATED = "A module that this dump imports has changed since the dump was made";

export function blamingEdits<T>(file: string, input: Input, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    const isExplained = thrown instanceof InputError || thrown instanceof UsageError;
    const isElsewhere = thrown instanceof CompilerFault && (thrown.input !== input || thrown.failure.step.guest);
    if (!input.syntax || isExplained || isElsewhere) throw thrown;
    const cause = isEdited(input) ? EDITED : thrown instanceof MissingDefinition ? OUTDATED : undefined;
    throw cause ? new InputError({ code: "invalid-dump", file, message: `${cause}:\n${messageOf(thrown)}` }) : thrown;
  }
}
