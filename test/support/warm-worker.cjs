// Runs one command after another on the built compiler, so that only the first pays for starting it.
const { parentPort, workerData } = require("node:worker_threads");
const { main } = require(workerData);

parentPort.on("message", async (words) => {
  const result = { stdout: "", stderr: "" };
  const status = await main(words, { out: (text) => (result.stdout += text), err: (text) => (result.stderr += text) });
  parentPort.postMessage({ ...result, status });
});
