import { capitalized } from "../format.js";

/** @import { ComponentChildren } from "preact" */

export function Loading() {
  return (
    <div class="loading" role="status" aria-label="Loading">
      <span />
      <span />
      <span />
    </div>
  );
}

/** @param {{ title: string, isPage?: boolean, children: ComponentChildren }} props */
export function Empty({ title, isPage, children }) {
  const Title = isPage ? "h1" : "strong";
  return (
    <div class="empty">
      <Title>{title}</Title>
      <p>{children}</p>
    </div>
  );
}

/** @param {{ message: string, onRetry?: () => void }} props */
export function Failure({ message, onRetry }) {
  return (
    <div class="failure" role="alert">
      <p>
        <strong>That did not work.</strong> {capitalized(message)}
      </p>
      {onRetry && (
        <button class="button small" onClick={onRetry}>
          Try again
        </button>
      )}
    </div>
  );
}

/**
 * Stands in for an answer that has not come.
 *
 * @param {{ error?: string }} props
 */
export function Waiting({ error }) {
  return error ? <Failure message={error} /> : <Loading />;
}
