/** What can be seen of compiling and running a program, and which differences in that count. */
import { transcriptOf } from "../execute.ts";
import { type Report, showReport } from "../report.ts";

export type Behaviour = Ran | Refused | Failed;

export interface Ran {
  readonly kind: "ran";
  readonly reports: readonly Report[];
  readonly stdout: string;
  readonly stderr: string;
  readonly status: number;
}

interface Refused {
  readonly kind: "refused";
  readonly reports: readonly Report[];
}

export interface Failed {
  readonly kind: "failed";
  readonly symptom: "crash" | "invalid output" | "changed meaning" | "no end";
  /** Where the compiler failed, if that is known. */
  readonly step?: string | undefined;
  /** It was compiled, and did not end as it ran. */
  readonly isOfProgram?: boolean;
  readonly message: string;
}

export type Symptom =
  Failed["symptom"] | "wrongly refused" | "wrongly accepted" | "other diagnostics" | "other status" | "other output";

/**
 * Left open are the wording and column of a diagnostic, the errors after the first, and what a failing program says of
 * its failure, since a lazy language may raise any one of several exceptions. A peer has diagnostics of its own.
 */
export function symptomOf(expected: Ran | Refused, actual: Behaviour, isFromPeer: boolean): Symptom | undefined {
  if (actual.kind === "failed") return actual.symptom;
  if (actual.kind !== expected.kind) return actual.kind === "refused" ? "wrongly refused" : "wrongly accepted";
  if (!isFromPeer && gistOf(expected.reports) !== gistOf(actual.reports)) return "other diagnostics";
  if (expected.kind === "refused" || actual.kind === "refused") return undefined;
  if (expected.status !== actual.status) return "other status";
  const tracesDiffer = !isFromPeer && expected.status === 0 && !tracesAgree(expected.stderr, actual.stderr);
  return expected.stdout !== actual.stdout || tracesDiffer ? "other output" : undefined;
}

/** A program that succeeds must not shrink to one that fails, or that is refused. */
export function endsAlike(first: Behaviour, second: Behaviour): boolean {
  const succeeds = (behaviour: Behaviour): boolean => behaviour.kind === "ran" && behaviour.status === 0;
  return first.kind === second.kind && (succeeds(second) || !succeeds(first));
}

function gistOf(reports: readonly Report[]): string {
  const firstError = reports.find(({ severity }) => severity === "error");
  const gists = (firstError ? [firstError] : reports).map(({ code, file, span }) => `${file}:${span?.line} ${code}`);
  return [...new Set(gists)].sort().join("\n");
}

/** A lazy program's traces may come in any order, and less often if more work is shared, but never more often. */
function tracesAgree(expected: string, actual: string): boolean {
  const [allowed, seen] = [countLines(expected), countLines(actual)];
  return allowed.size === seen.size && [...seen].every(([line, count]) => count <= (allowed.get(line) ?? 0));
}

function countLines(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const line of text.split("\n")) counts.set(line, (counts.get(line) ?? 0) + 1);
  return counts;
}

/** Warnings are left out unless they are the point. */
export function showBehaviour(behaviour: Behaviour, symptom: Symptom): string {
  if (behaviour.kind === "failed") return `${behaviour.message}\n`;
  const reports = behaviour.reports.map(showReport).join("");
  if (behaviour.kind === "refused") return `${reports}[does not compile]\n`;
  if (symptom === "other diagnostics") return reports || "[no diagnostics]\n";
  return transcriptOf({ ...behaviour, stopped: false }) + (behaviour.status === 0 ? behaviour.stderr : "");
}
