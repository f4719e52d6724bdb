/**
 * A schema cannot rule out all nonsense: an edited dump may name something that does not exist. When the compiler
 * then fails, the fault is the input's, and is reported as such.
 */
import { isEdited } from "../../ir/kit/text/dump.ts";
import { messageOf } from "../kit/run-steps.ts";
import { UsageError } from "../kit/step.ts";
import { CompilerFault } from "./compile-file.ts";
import { HookFault } from "./hook-fault.ts";
import type { Input } from "./job.ts";
import { InputError } from "./report.ts";

const EDITED = "This dump was edited, and though it fits its language, the compiler cannot make sense of it";
const OUTDATED = "A module that this dump imports has changed since the dump was made";

/** For a linker to throw. From a source that is the compiler's fault, but a dump may just be old. */
export class MissingDefinition extends Error {
  constructor(name: string) {
    super(`the linker found no definition of ${name}`);
  }
}

export function blamingEdits<T>(file: string, input: Input, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    const isExplained = thrown instanceof InputError || thrown instanceof UsageError;
    const isElsewhere = thrown instanceof CompilerFault && (thrown.input !== input || thrown.failure.step.guest);
    if (!input.syntax || isExplained || isElsewhere) throw thrown;
    const missing = thrown instanceof HookFault && thrown.cause instanceof MissingDefinition ? thrown.cause : undefined;
    const cause = isEdited(input) ? EDITED : missing && OUTDATED;
    if (!cause) throw thrown;
    throw new InputError({ code: "invalid-dump", file, message: `${cause}:\n${messageOf(missing ?? thrown)}` });
  }
}
