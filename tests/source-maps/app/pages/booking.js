import { ensure, SeatError } from "../lib/errors.js";

export class Booking {
  get price() {
    return this.fare.amount;
  }

  total() {
    return [{}].map((leg) => leg.fare.amount);
  }
}

export const cancel = (booking) => booking.fare.amount;

export function refund({ fare: { amount } }) {
  return amount;
}

export function reserve() {
  ensure(false, "the seat is taken");
}

export function upgrade() {
  ensure(false, "the seat is taken");
}

export function swap() {
  throw new SeatError("the seat is taken");
}
