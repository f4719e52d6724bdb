/** A fixed case: a Haskell file, with what it should print or what the compiler should report about it. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sourceInput } from "../../haskell/modules/input.ts";
import { checkingSteps } from "../../haskell/pipeline-parts.ts";
import { readText } from "../node/files/read.ts";
import type { Candidate } from "../node/labs/candidate.ts";
import { type Lab, type ProgramTest, SOLUTION } from "../node/labs/lab-folder.ts";
import type { PreparedTest } from "../node/labs/prepare-test.ts";
import { type Report, showReport } from "../report.ts";
import { Bench, optionsFrom, printedBy } from "./bench.ts";
import { describeThrown, section } from "./problems.ts";

export function programTest(lab: Lab, test: ProgramTest, candidate: Candidate): PreparedTest {
  const bench = new Bench(candidate);
  const file = join(lab.folder, test.program);
  const input = sourceInput(file, readText(file).text);
  const prints = test.prints && readFileSync(join(lab.folder, test.prints), "utf8").replaceAll("\r\n", "\n");
  optionsFrom(test.flags);

  const judge = (): string | undefined => {
    const attempt = bench.attempt(input, test.flags, test.prints ? bench.pipeline : checkingSteps(bench.pipeline));
    const inReports = test.reports && compareReports(test.reports, attempt.reports);
    return inReports ?? (prints === undefined ? undefined : compareOutput(prints, printedBy(attempt)));
  };
  const explain = (problem: string): string => {
    const dump = ["lamina dump", test.program, ...test.flags, `--after ${lab.pass} --use ${lab.pass}=${SOLUTION}`];
    return `${problem}\n\n${section(`The input is ${test.program}. To see your pass's output:`, dump.join(" "))}`;
  };
  return {
    explain,
    run() {
      try {
        const problem = judge();
        return problem && explain(problem);
      } catch (thrown) {
        return explain(describeThrown(thrown));
      }
    },
  };
}

/** The wording is the student's own, so only codes and lines count. */
function compareReports(expected: NonNullable<ProgramTest["reports"]>, reports: readonly Report[]): string | undefined {
  const isSame = ({ line, code }: (typeof expected)[number], report: Report): boolean =>
    report.code === code && report.span?.line === line;
  const missing = expected.filter((each) => !reports.some((report) => isSame(each, report)));
  const unwanted = reports.filter((report) => !expected.some((each) => isSame(each, report)));
  const sentences = [
    ...missing.map(({ line, code }) => `The compiler should report ${code} on line ${line}, but did not.`),
    ...unwanted.map((report) => section("The compiler should not report this:", showReport(report))),
  ];
  return sentences.join("\n") || undefined;
}

function compareOutput(expected: string, printed: string): string | undefined {
  if (printed === expected) return undefined;
  const [wanted, found] = [expected.split("\n"), printed.split("\n")];
  const index = [...wanted, undefined].findIndex((line, i) => line !== found[i]);
  return [
    section(`Line ${index + 1} of what the program prints should be`, wanted[index] || "(nothing)"),
    section("but from there on it printed", found.slice(index, index + 5).join("\n") || "(nothing)"),
  ].join("\n");
}
