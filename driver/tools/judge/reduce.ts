/** Shrinks a user's own program, which the compiler gets wrong under their flags. */
import type { SourceFile } from "../compiler.ts";
import { InputError } from "../report.ts";
import type { Court } from "./attempt.ts";
import { againstBuiltIn, againstUnoptimised } from "./contests.ts";
import { type Inquiry, patienceFor, peerOf } from "./inquiry.ts";
import { deadlineIn } from "./judging.ts";
import { proofOf } from "./proof.ts";
import { smallest } from "./smallest.ts";
import { type Contest, Trials } from "./trial.ts";
import type { Proof } from "./verdict.ts";

export interface Reduction extends Proof {
  /** The time ran out, so reducing the result may shrink it further. */
  readonly isUnfinished: boolean;
}

export function reduce(court: Court, source: SourceFile, inquiry: Inquiry, seconds: number): Reduction {
  const { compiler, host } = court;
  const { setup } = inquiry;
  const peer = peerOf(compiler, inquiry);
  const withGuests = setup.edits?.length ? [againstBuiltIn(compiler, setup)] : [];
  const builtIn = typeof withGuests[0]?.trusted === "object" ? withGuests[0].trusted : setup;
  const contests: Contest[] = [
    ...withGuests,
    ...againstUnoptimised(builtIn, [builtIn]),
    ...(peer ? [{ trusted: peer, suspect: setup }] : []),
  ];
  const [trials, patience] = [new Trials(court), patienceFor(inquiry)];
  let doubt: string | undefined;
  for (const contest of contests) {
    const trial = trials.hold(contest, source, patience);
    doubt ??= trial.doubt;
    if (!trial.fault) continue;
    const how = {
      trials,
      patience,
      took: trial.took,
      polish: Infinity,
      plain: contest,
      isLate: deadlineIn(host, seconds),
    };
    const small = smallest({ source, contest, fault: trial.fault }, how);
    if (small) return { isUnfinished: how.isLate(), ...proofOf(small, how) };
    doubt = "It does not do the same each time that it runs.";
  }
  const others = `at -O0${withGuests.length > 0 ? " and without your passes" : ""}`;
  const message = doubt
    ? `This program cannot be compared, so it cannot be reduced. ${doubt}`
    : `There is nothing to reduce: the compiler does not fail on this program, which does the same ${others}.`;
  throw new InputError({ code: "no-fault", file: source.file, message });
}
