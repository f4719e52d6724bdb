/** `lamina-nanopass`: the kit, and the way to give a compiler the tools. Nothing here knows of Haskell. */

export type { Unchecked } from "./driver/kit/compare.ts";
export { definePipeline, stage } from "./driver/kit/define-pipeline.ts";
export { Pipeline } from "./driver/kit/pipeline.ts";
export type { PipelineOptions, PipelineOutcome } from "./driver/kit/run-steps.ts";
export { PassFailure, type Step, type StepReport, UsageError } from "./driver/kit/step.ts";
export { compileFile } from "./driver/tools/compile-file.ts";
export {
  type Compiler,
  defineCompiler,
  type Execution,
  type Launcher,
  type Names,
  type Product,
  type RunConditions,
  type SourceFile,
} from "./driver/tools/compiler.ts";
export {
  type Figure,
  type Illustration,
  illustrate,
  type Picture,
  type SyntaxColours,
} from "./driver/tools/explorer/figure.ts";
export type { Flag, GivenFlags } from "./driver/tools/flags.ts";
export type { Compiled, Job } from "./driver/tools/job.ts";
export type { Judging, Peer, PeerAnswer } from "./driver/tools/judge/judging.ts";
export type { LabBench, LabProperties, LabProperty } from "./driver/tools/labs/property.ts";
export { type Report, showReport } from "./driver/tools/report.ts";
export { compileSource, runSource } from "./driver/tools/scripts.ts";
export { alphaEqual } from "./ir/kit/binding/alpha-equal.ts";
export { type ScopeFault, scopeFaults } from "./ir/kit/binding/check.ts";
export { freeNames } from "./ir/kit/binding/free-names.ts";
export { renameBinders, substituteNames } from "./ir/kit/binding/rename.ts";
export type { Scoping } from "./ir/kit/binding/scoping.ts";
export { usedNames } from "./ir/kit/binding/used-names.ts";
export { changed } from "./ir/kit/delta.ts";
export { ref } from "./ir/kit/fields.ts";
export { removed } from "./ir/kit/grammar.ts";
export { defineInterpreter, interpret, type Machine, type Meaning } from "./ir/kit/interpreter.ts";
export { jsonSchemaOf } from "./ir/kit/json-schema.ts";
export { KitError } from "./ir/kit/kit-error.ts";
export { type Checking, defineLanguage, type Invariant, type Language, type Reject } from "./ir/kit/language.ts";
export type { AnyNode, Form, Node, Program, Span, Syntax } from "./ir/kit/node.ts";
export type { Notation, Print } from "./ir/kit/notation.ts";
export { schemaOf } from "./ir/kit/schema.ts";
export { type Dump, printDump, readDump } from "./ir/kit/text/dump.ts";
export { printJson } from "./ir/kit/text/json.ts";
export { printPretty } from "./ir/kit/text/pretty.ts";
export { printGrammar, printGrammarDiff } from "./ir/kit/text/print-grammar.ts";
export { printSexp } from "./ir/kit/text/print-sexp.ts";
export { ReadError } from "./ir/kit/text/read-error.ts";
export { readJson } from "./ir/kit/text/read-json.ts";
export { readSexp } from "./ir/kit/text/read-sexp.ts";
export { forEachChild, forEachNode } from "./ir/kit/traverse.ts";
export { describeViolation, type VerifyOptions, type Violation, verify } from "./ir/kit/verify.ts";
export type { Walk } from "./passes/kit/cases.ts";
export {
  type Context,
  type Diagnostic,
  defineService,
  provide,
  type Remark,
  type Service,
} from "./passes/kit/context.ts";
export type { Findings } from "./passes/kit/findings.ts";
export { baseName } from "./passes/kit/names.ts";
export {
  defineFoldPass,
  definePass,
  defineTopDownPass,
  defineWholePass,
  type Pass,
  runPass,
} from "./passes/kit/pass.ts";
export { fold, rewrite, rewriteTopDown, spannedLike } from "./passes/kit/rewrite.ts";
export { result } from "./passes/kit/sort-map.ts";
