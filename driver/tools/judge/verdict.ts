/** What the judge finds, as plain data and in words. */
import type { Symptom } from "./behaviour.ts";
import type { Evidence } from "./evidence.ts";

export type Verdict = Agrees | Wrong;

export interface Tally {
  /** The programs that were compared, before any shrinking. */
  readonly tried: number;
  /** On how many of those a user's pass changed or reported something. Absent if the compiler itself was judged. */
  readonly changed?: number | undefined;
  /** On how many it did something else than the built-in passes do. */
  readonly differed?: number | undefined;
  /** The programs that proved nothing, each with the reason. */
  readonly setAside: readonly { readonly file: string; readonly reason: string }[];
  /** Absent if the compiler has no generator. */
  readonly seed?: number | undefined;
}

export interface Agrees extends Tally {
  readonly verdict: "agrees";
  readonly pass?: string | undefined;
}

export interface Wrong extends Tally, Proof {
  readonly verdict: "wrong";
}

export interface Proof extends Evidence {
  /** Absent if no one step can be blamed. */
  readonly pass?: string | undefined;
  /** Which run of the pass it was, as in `inline-calls#2`. */
  readonly step?: string | undefined;
  readonly symptom: Symptom;
  readonly file: string;
  /** The whole text of that file. */
  readonly program: string;
  /** For `lamina run` to go wrong, besides any passes of the user's. */
  readonly flags: readonly string[];
  readonly expected: string;
  readonly actual: string;
}

const SYMPTOMS: Record<Symptom, string> = {
  crash: "causes a crash",
  "invalid output": "leads to invalid output",
  "changed meaning": "changes what a program means",
  "no end": "causes a run that does not end",
  "wrongly refused": "causes a right program to be refused",
  "wrongly accepted": "lets a faulty program through",
  "other diagnostics": "changes what is reported",
  "other status": "changes how a program ends",
  "other output": "changes what a program prints",
};

const LONGEST_SECTION = 60;

export const counted = (count: number): string => `${count} program${count === 1 ? "" : "s"}`;

/** `command` starts the line that shows the fault again. */
export function showVerdict(verdict: Verdict, command: string): string {
  const seed = verdict.seed === undefined ? "" : ` (seed ${verdict.seed})`;
  if (verdict.verdict === "wrong") {
    const program = section(verdict.file, verdict.program, Infinity);
    return `${headlineOf(verdict)} Found after ${counted(verdict.tried)}${seed}.\n${program}${showProof(verdict, command)}`;
  }
  const acted =
    verdict.changed === undefined ? "" : ` The pass ${verdict.pass} changed something in ${verdict.changed} of them.`;
  return `No fault was found in ${counted(verdict.tried)}${seed}.${acted}\n`;
}

export function headlineOf({ step, symptom }: Proof): string {
  return `${step ? `The pass ${step}` : "The compiler"} is wrong: it ${SYMPTOMS[symptom]}.`;
}

export function showProof(proof: Proof, command: string): string {
  const { step, before, after, builtIn } = proof;
  return [
    section("What it should do", proof.expected),
    section("What it did", proof.actual),
    before === undefined ? "" : section(`Before ${step}`, before),
    after === undefined ? "" : section(`After ${step}`, after),
    builtIn === undefined ? "" : section("The built-in pass gives", builtIn),
    section("To see it again", [command, ...proof.flags, proof.file].join(" ")),
  ].join("");
}

function section(heading: string, text: string, most: number = LONGEST_SECTION): string {
  const lines = text === "" ? ["[prints nothing]"] : text.replace(/\n$/, "").split("\n");
  const rest = lines.length > most ? [`[${lines.length - most} more lines]`] : [];
  return `\n── ${heading}\n${[...lines.slice(0, most), ...rest].join("\n")}\n`;
}

export function showSetAside({ setAside }: Tally): string {
  const [first] = setAside;
  return first ? `${counted(setAside.length)} proved nothing. The first was ${first.file}: ${first.reason}\n` : "";
}
