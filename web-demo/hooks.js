import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "./client.js";

/**
 * Asks the worker again whenever `inputs` change. The last answer stays until the next one comes,
 * and an answer to an older question is dropped.
 *
 * @template Data
 * @param {() => Promise<Data>} ask
 * @param {unknown[]} inputs
 * @returns {{ data?: Data, error?: string }}
 */
export function useAnswer(ask, inputs) {
  const [state, setState] = useState({});
  useLayoutEffect(() => {
    let isCurrent = true;
    ask().then(
      (data) => isCurrent && setState({ data }),
      (error) => isCurrent && messageOf(error) && setState({ error: messageOf(error) }),
    );
    return () => void (isCurrent = false);
  }, inputs);
  return state;
}

/**
 * A page number that goes back to the first page when `key` changes.
 *
 * @param {unknown} key
 * @returns {[number, (page: number) => void]}
 */
export function usePage(key) {
  const [state, setState] = useState({ key, page: 0 });
  return [state.key === key ? state.page : 0, (page) => setState({ key, page })];
}

/** An element's width, so that a chart is drawn at its real size and its text stays readable. */
export function useWidth() {
  const ref = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => setWidth(ref.current?.clientWidth ?? 0), []);
  useEffect(() => {
    const measure = () => setWidth(ref.current?.clientWidth ?? 0);
    // Drawing changes the element's height, which must not happen inside the observer's callback.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  return { ref, width };
}
