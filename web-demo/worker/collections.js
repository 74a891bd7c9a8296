/**
 * @template Item, Key
 * @param {Iterable<Item>} items
 * @param {(item: Item) => Key} keyOf
 * @returns {Map<Key, Item[]>}
 */
export function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key).push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/**
 * The groups alone, largest first.
 *
 * @template Item
 * @param {Iterable<Item>} items
 * @param {(item: Item) => unknown} keyOf
 */
export function largestGroups(items, keyOf) {
  return [...groupBy(items, keyOf).values()].sort((a, b) => b.length - a.length);
}

/** @typedef {{ page: number, size: number, total: number }} Paging `page` counts from 0. */

/**
 * The page that was asked for, or the last if there are fewer now.
 *
 * @param {number} total
 * @param {number} page
 * @param {number} size
 * @returns {Paging}
 */
export function pagingOf(total, page, size) {
  return { total, size, page: Math.max(0, Math.min(page, Math.ceil(total / size) - 1)) };
}

/**
 * @template Item, Row
 * @param {Item[]} items
 * @param {number} page
 * @param {number} size
 * @param {(item: Item) => Row} toRow
 */
export function pageOf(items, page, size, toRow) {
  const paging = pagingOf(items.length, page, size);
  const start = paging.page * size;
  return { paging, rows: items.slice(start, start + size).map(toRow) };
}
