/** A lab's manifest, lab.json. docs/labs.md gives the format. */
import * as z from "zod";
import { didYouMean } from "../../../ir/kit/nearest.ts";
import { messageOf } from "../../kit/run-steps.ts";
import type { Compiler } from "../compiler.ts";

export const FORMAT = 1;
export const MANIFEST = "lab.json";
export const HANDOUT = "README.md";
export const STARTER = "starter";
export const SOLUTION = "pass.ts";
export const DIFFICULTIES = ["easy", "medium", "hard"] as const;

const path = z
  .string()
  .refine(
    (file) => !/^([\\/]|[A-Za-z]:)/.test(file) && !file.split(/[\\/]/).includes(".."),
    "expected a path inside the lab's folder",
  );

const common = {
  name: z.string().min(1),
  points: z.number().positive(),
  visibility: z.enum(["visible", "hidden", "after_due_date", "after_published"]).default("visible"),
  /** What the test needs besides the files that it names. */
  files: z.array(path).optional(),
};

const programTest = z.strictObject({
  ...common,
  program: path,
  flags: z.array(z.string()).default([]),
  prints: path.optional(),
  reports: z.array(z.strictObject({ line: z.int().positive(), code: z.string() })).optional(),
});

const propertyTest = z.strictObject({
  ...common,
  property: path,
  options: z.record(z.string(), z.unknown()).default({}),
  runs: z.int().positive().default(50),
});

const manifest = z.strictObject({
  format: z.literal(FORMAT),
  name: z.string().min(1),
  title: z.string(),
  difficulty: z.enum(DIFFICULTIES).default("medium"),
  pass: z.string(),
  seed: z.int().nonnegative().default(1),
  /** Only in a working folder: where its lab came from. */
  startedFrom: z.enum(["package", "folder"]).optional(),
  tests: z.array(z.looseObject({})).min(1),
});

export type ProgramTest = z.output<typeof programTest>;
export type PropertyTest = z.output<typeof propertyTest>;
export type LabTest = ProgramTest | PropertyTest;

export interface Lab extends Omit<z.output<typeof manifest>, "tests"> {
  readonly folder: string;
  readonly tests: readonly LabTest[];
}

/** `refuse` is told of the first fault. */
export function readManifest(
  text: string,
  folder: string,
  compiler: Compiler,
  refuse: (message: string) => never,
): Lab {
  const parse = <T>(schema: z.ZodType<T>, value: unknown, where: string): T => {
    const { data, error } = schema.safeParse(value);
    const issue = error?.issues[0];
    return data ?? refuse(`${[where, ...(issue?.path ?? [])].join(".")}: ${issue?.message}.`);
  };

  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (thrown) {
    refuse(`This is not JSON: ${messageOf(thrown)}.`);
  }
  const { format } = parse(z.object({ format: z.number() }), json, "lab");
  if (format > FORMAT)
    refuse(`This lab has format ${format}, but this Lamina reads only up to ${FORMAT}. Update Lamina.`);
  const lab = parse(manifest, json, "lab");
  const passes = compiler.pipeline.passes.map(({ name }) => name);
  if (!passes.includes(lab.pass))
    refuse(`There is no pass ${lab.pass} in the compiler ${compiler.name}.${didYouMean(lab.pass, passes)}`);

  const tests = lab.tests.map((written, i) => {
    const test = parse<LabTest>("property" in written ? propertyTest : programTest, written, `lab.tests.${i}`);
    if ("program" in test && !test.prints && !test.reports) {
      refuse(`The test "${test.name}" expects nothing. Give it "prints" or "reports".`);
    }
    return test;
  });
  return { ...lab, folder, tests };
}

export function isOwnProperty({ property }: PropertyTest): boolean {
  return property.endsWith(".ts");
}

export function filesOf(test: LabTest): string[] {
  const named = "program" in test ? [test.program, test.prints ?? []] : isOwnProperty(test) ? [test.property] : [];
  return [...named.flat(), ...(test.files ?? [])];
}

export function manifestText({ folder: _, tests, ...heading }: Lab): string {
  return `${JSON.stringify({ ...heading, tests }, undefined, 2)}\n`;
}
