import { useEffect, useState } from "preact/hooks";
import { messageOf, session } from "../../client.js";

/** @import { FloodState } from "../../worker/flood.js" */

const TICK_MS = 100;

/** Steps the worker's flood a simulated second at a time, while it is playing and on show. */
export function usePlayback() {
  const [flood, setFlood] = useState(/** @type {FloodState | undefined} */ (undefined));
  const [error, setError] = useState(/** @type {string | undefined} */ (undefined));
  const [isWanted, setWanted] = useState(false);
  const isOver = flood !== undefined && flood.seconds.length >= flood.duration;
  const isPlaying = isWanted && !isOver;

  /** @param {Promise<FloodState>} next */
  const show = (next) => next.then(setFlood, (cause) => setError(messageOf(cause)));

  useEffect(() => void show(session.resetFlood()), []);
  useEffect(() => {
    if (!isPlaying) return undefined;
    const timer = setTimeout(() => show(session.advanceFlood()), TICK_MS);
    return () => clearTimeout(timer);
  }, [isPlaying, flood]);

  function toggle() {
    if (isOver) show(session.resetFlood());
    setWanted(!isPlaying);
  }

  return { flood, error, isPlaying, isOver, toggle };
}
