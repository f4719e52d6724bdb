import { testRunCases } from "../support/programs.ts";

testRunCases(["-O0", "--verify"]);
