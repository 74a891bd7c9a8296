// A small application with bugs, for Node and for browsers.

function totalOf(cart) {
  return cart.items.length;
}

class Till {
  pay(cart) {
    return totalOf(cart);
  }
}

function checkout() {
  return new Till().pay({});
}

function submitOrder() {
  try {
    checkout();
  } catch (cause) {
    throw new Error("the order was not placed", { cause });
  }
}

class PaymentError extends Error {
  name = "PaymentError";
}

function charge() {
  throw new PaymentError(`card declined: order ${Date.now()}`);
}

function chargeAll() {
  ["first", "second"].forEach(() => charge());
}

function settle() {
  try {
    charge();
  } catch (cause) {
    throw new RangeError("settling failed: no payment", { cause });
  }
}

function readSettings() {
  return JSON.parse("<html>");
}

export const BUGS = { checkout, submitOrder, charge, chargeAll, settle, readSettings };

// These two keep the test's own frames out of the innermost few.
function handle(bug) {
  bug();
}

export function dispatch(name) {
  handle(BUGS[name]);
}

export function errorOf(name) {
  try {
    dispatch(name);
  } catch (error) {
    return error;
  }
  throw new Error(`${name} did not throw`);
}
