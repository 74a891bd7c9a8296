// A small program with seven bugs. It prints each error as JSON.
import { Booking, cancel, refund, reserve, swap, upgrade } from "./pages/booking.js";

const bugs = {
  showPrice: () => new Booking().price,
  showTotal: () => new Booking().total(),
  onCancel: () => cancel({}),
  onRefund: () => refund({}),
  onReserve: () => reserve(),
  onUpgrade: () => upgrade(),
  onSwap: () => swap(),
};

function attempt(bug) {
  try {
    return bug();
  } catch ({ name, message, stack }) {
    return { name, message, stack };
  }
}

console.log(JSON.stringify(Object.values(bugs).map((bug) => attempt(bug))));
