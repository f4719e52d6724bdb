/** Which ways of compiling are set against each other. */
import fc from "fast-check";
import { interpreterOf } from "../../../ir/kit/interpreter.ts";
import type { Step } from "../../kit/step.ts";
import type { Compiler } from "../compiler.ts";
import { settingsFor } from "../settings.ts";
import type { Setup } from "./attempt.ts";
import type { Peer } from "./judging.ts";
import type { Contest } from "./trial.ts";

export interface Schedule {
  /** Just what the user asked for. A fault is shown under these flags if it can be. */
  readonly plain: Contest;
  /** The contests for the program with this number, which is also the seed of any choice. */
  contestsFor(number: number, isLeading?: boolean): Contest[];
}

/** Interpreting a program after every pass is slow, so only one in so many gets that. */
const COMPARED_ONE_IN = 16;
/** Interpreters see faults that later passes hide. But one that plain running shows makes the better proof, so they wait. */
const FIRST_INTERPRETED = 4;

const withFlags = (setup: Setup, ...flags: readonly string[]): Setup => ({
  ...setup,
  flags: [...(setup.flags ?? []), ...flags],
});

export const unoptimised = (setup: Setup): Setup => withFlags({ ...setup, skip: [] }, "-O0");

/** A bare name would mean every step of the pass. */
export const exactName = ({ name }: Step): string => (name.includes("#") ? name : `${name}#1`);

export function againstBuiltIn(compiler: Compiler, suspect: Setup): Contest {
  const isBuiltIn = (name: string): boolean =>
    compiler.pipeline.steps.some(({ pass }) => pass.name === name.split("#")[0]);
  return { trusted: { ...suspect, edits: [], skip: suspect.skip?.filter(isBuiltIn) }, suspect };
}

/** The first contest finds faults in the baseline itself. */
export function againstUnoptimised(given: Setup, suspects: readonly Setup[]): Contest[] {
  const baseline = unoptimised(given);
  return [{ suspect: baseline }, ...suspects.map((suspect) => ({ trusted: baseline, suspect }))];
}

function withSomeSkipped(setup: Setup, names: readonly string[], seed: number): Setup {
  const [skipped = []] = fc.sample(fc.subarray([...names]), { seed, numRuns: 1, unbiased: true });
  return { ...setup, skip: [...(setup.skip ?? []), ...skipped] };
}

function variantOf({ judging }: Compiler, turn: number): readonly string[] {
  const variants = judging?.variants ?? [];
  return variants[turn % variants.length] ?? [];
}

/** Most programs get one contest, since a new program is likelier to show a fault than an old one again. */
export function scheduleForGuests(compiler: Compiler, given: Setup, seed: number): Schedule {
  const { pipeline, flags } = settingsFor(compiler, given);
  const guests = pipeline.steps.filter((step) => step.guest);
  const others = pipeline.passes.filter((step) => step.pass.optional && !step.guest).map(({ name }) => name);
  const runsUnoptimised = !flags.has("-O") && guests.some(({ pass }) => !pass.optional);
  const compareAt = guests
    .filter(({ pass }) => interpreterOf(pass.from) && interpreterOf(pass.to))
    .map(({ name }) => name);
  // Other optional passes can hide a fault, by taking away the forms that set it off or the code that shows it.
  const lighter = (number: number): Setup =>
    runsUnoptimised ? withFlags(given, "-O0") : withSomeSkipped(given, flags.optimises ? others : [], seed + number);
  const varied = (number: number): Setup => withFlags(given, ...variantOf(compiler, number >> 2));
  const inTurn = (number: number): Setup => {
    const setup = number % 2 === 0 ? lighter(number) : number % 4 === 1 ? given : varied(number);
    const interprets = number >= FIRST_INTERPRETED && compareAt.length > 0 && !given.compare;
    return interprets ? { ...setup, compare: true, compareAt } : setup;
  };
  const plain = againstBuiltIn(compiler, given);
  const contestOf = (setup: Setup): Contest => (setup === given ? plain : againstBuiltIn(compiler, setup));
  return {
    plain,
    contestsFor: (number, isLeading) => (isLeading ? [lighter(number), given] : [inTurn(number)]).map(contestOf),
  };
}

export function scheduleForCompiler(compiler: Compiler, asked: Setup, seed: number, peer: Peer | undefined): Schedule {
  const given = { ...asked, verify: true };
  const { pipeline } = settingsFor(compiler, given);
  const isOptional = ({ pass }: Step): boolean => pass.optional === true;
  const passes = pipeline.passes.filter(isOptional).map(({ name }) => name);
  const steps = pipeline.steps.filter(isOptional).map(exactName);
  return {
    plain: { trusted: unoptimised(asked), suspect: asked },
    contestsFor(number) {
      const compare = given.compare || number % COMPARED_ONE_IN === COMPARED_ONE_IN - 1;
      const some = withSomeSkipped({ ...given, compare }, number % 2 === 0 ? passes : steps, seed + number);
      const whole = number % 3 === 2 ? withFlags(given, ...variantOf(compiler, Math.floor(number / 3))) : given;
      const contests = againstUnoptimised(given, [whole, some]);
      return peer ? [...contests, { trusted: peer, suspect: withFlags(asked, "-O0") }] : contests;
    },
  };
}
