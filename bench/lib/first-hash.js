const ERROR = {
  name: "TypeError",
  message: "Cannot read properties of undefined (reading 'amount')",
  stack: "total@https://shop.test/js/cart.js:15:19\nopenPage@https://shop.test/js/main.js:24:21",
};

/**
 * Milliseconds from asking for an engine, whose JavaScript has been imported, to its first hash.
 *
 * @param {typeof import("../../js/index.js").createFingerprinter} createFingerprinter
 */
export async function timeFirstHash(createFingerprinter) {
  const start = performance.now();
  (await createFingerprinter()).fingerprint(ERROR);
  return performance.now() - start;
}
