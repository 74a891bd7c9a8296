function canEval() {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

/** Posts what the page and its Web Worker computed to the test's server. */
export async function report(run, worker) {
  const fromWorker = new Promise((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => resolve(`the worker failed: ${message}`);
  });
  const result = { page: await run().catch(String), worker: await fromWorker, canEval: canEval() };
  await fetch("/report", { method: "POST", body: JSON.stringify(result) });
}
