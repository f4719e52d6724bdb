/** A fixed case: a source file, with what it should print or what the compiler should report about it. */
import { checkingSteps, compile } from "../compile.ts";
import { sourceInput } from "../input.ts";
import { type Report, showReport } from "../report.ts";
import { Bench, type Entrant, printedBy } from "./bench.ts";
import { type Lab, type ProgramTest, SOLUTION } from "./manifest.ts";
import type { PreparedTest } from "./marks.ts";
import { compareOutput, describeThrown, section } from "./problems.ts";

/** The texts of the files that the test names. */
interface Texts {
  readonly file: string;
  readonly text: string;
  readonly prints: string | undefined;
}

export function programTest(
  lab: Lab,
  test: ProgramTest,
  { file, text, prints }: Texts,
  entrant: Entrant,
): PreparedTest {
  const settings = new Bench(entrant).settings(test.flags);
  const { compiler, pipeline } = settings;
  const input = sourceInput(settings, file, text);

  const judge = (): string | undefined => {
    const attempt = compile(settings, { input, steps: test.prints ? pipeline : checkingSteps(compiler, pipeline) });
    const inReports = test.reports && compareReports(test.reports, attempt.reports);
    return inReports ?? (prints === undefined ? undefined : compareOutput(prints, printedBy(settings, attempt)));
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
