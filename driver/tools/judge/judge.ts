/**
 * Looks for a program that shows a user's pass, or the compiler itself, to be wrong.
 *
 * 1. The user's programs come first, then the compiler's stored ones, then random ones (search.ts).
 * 2. Each is compiled and run in a way that is trusted and a way that is not (contests.ts, trial.ts).
 * 3. The first to differ is shrunk for as long as it shows the same fault (smallest.ts).
 * 4. The step at fault is found, and then the definition (blame.ts, evidence.ts).
 */
import { UsageError } from "../../kit/step.ts";
import type { Compiler } from "../compiler.ts";
import { settingsFor } from "../settings.ts";
import type { Court } from "./attempt.ts";
import { deadlineIn } from "./judging.ts";
import { proofOf } from "./proof.ts";
import { type Search, search } from "./search.ts";
import { smallest } from "./smallest.ts";
import { counted, showSetAside, type Tally, type Verdict } from "./verdict.ts";

const SHRINKING_SECONDS = 30;
/** `reduce` can take the result further. */
const POLISH = 150;

/** Throws a UsageError if the search proved nothing either way. */
export async function judge(court: Court, asked: Search): Promise<Verdict> {
  const { compiler, host } = court;
  const { tally, proof } = await search(court, asked, (found, given) => {
    const how = { ...given, polish: POLISH, isLate: deadlineIn(host, SHRINKING_SECONDS) };
    const small = smallest(found, how);
    return small && proofOf(small, how);
  });
  if (proof) return { verdict: "wrong", ...tally, ...proof };
  const guests = settingsFor(compiler, asked.setup).pipeline.steps.filter((step) => step.guest);
  const pass = [...new Set(guests.map((step) => step.pass.name))].join(", ") || undefined;
  refuseEmptyAgreement(compiler, tally, pass);
  return { verdict: "agrees", ...tally, pass };
}

function refuseEmptyAgreement({ name, generator }: Compiler, tally: Tally, pass: string | undefined): void {
  const advice = generator ? "or allow more --seconds" : `or give ${name} a generator: it has none`;
  const refuse = (problem: string, program: string): never => {
    throw new UsageError(
      `${problem}, so nothing was judged. Name ${program}, ${advice}.\n${showSetAside(tally)}`.trimEnd(),
    );
  };
  if (tally.tried === 0) refuse("There was no program to compare", "a FILE");
  if (tally.changed === 0)
    refuse(`The pass ${pass} changed and reported nothing in ${counted(tally.tried)}`, "a FILE that makes it act");
}
