class AppError extends Error {
  constructor(message) {
    super(message);
    this.name = this.constructor.name;
  }
}

export class SeatError extends AppError {}

export function ensure(condition, message) {
  if (!condition) throw new SeatError(message);
}
