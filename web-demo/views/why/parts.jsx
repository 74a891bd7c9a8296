// An explanation's tree of components, each used or dimmed.
import { Icon } from "../../components/icon.jsx";
import { capitalized } from "../../format.js";

/** @import { Component } from "../../worker/pair.js" */

/** @param {{ rule: NonNullable<Component["rule"]> }} props */
export function RuleNote({ rule }) {
  return (
    <details class="rule-note" open={!rule.builtin}>
      <summary>{rule.builtin ? "Built-in rule" : `Your rule, line ${rule.line}`}</summary>
      <code>{rule.text}</code>
    </details>
  );
}

/** @param {{ component: Component, children: preact.ComponentChildren }} props */
function Row({ component: { kind, used, reason, rule, inAppRule }, children }) {
  return (
    <div class={`part ${used ? "used" : "unused"}`} data-kind={kind}>
      <span class="part-kind">
        <Icon name={used ? "check" : "minus"} />
        {kind}
        <span class="visually-hidden">{used ? ", used" : ", not used"}</span>
      </span>
      <div class="part-text">{children}</div>
      <div class="part-reason">
        {reason && capitalized(reason)}
        {rule && <RuleNote rule={rule} />}
        {inAppRule && inAppRule.text !== rule?.text && <RuleNote rule={inAppRule} />}
      </div>
    </div>
  );
}

/** @param {{ component: Component }} props */
function Text({ component: { used, value, original, segments } }) {
  const pieces = segments ?? [{ text: original ?? value ?? "" }];
  const isChanged = used && value !== undefined && original !== undefined && original !== value;
  return (
    <>
      <code>
        {pieces.map(({ text, mask }) => (mask ? <mark data-mask={mask}>{text}</mark> : text))}
      </code>
      {isChanged && <CountsAs value={value} />}
    </>
  );
}

/** @param {{ value: string }} props */
function CountsAs({ value }) {
  return (
    <small>
      counts as <code class="counts-as">{value}</code>
    </small>
  );
}

/** @param {{ component: Component }} props */
function Frame({ component: { used, frame = {}, children } }) {
  const file = frame.path ?? frame.module ?? frame.package;
  const place = [file, frame.line].filter(Boolean).join(":");
  const counted = children.filter((child) => child.used && child.value).map(({ value }) => value);
  return (
    <>
      <code>
        <b>{frame.function && frame.function !== "?" ? frame.function : "(anonymous)"}</b>
      </code>
      <small>{place}</small>
      {frame.sourceMapped && <small>through a source map</small>}
      {used && counted.length > 0 && <CountsAs value={counted.reverse().join(" · ")} />}
    </>
  );
}

/**
 * @param {{ component: Component }} props
 * @returns {preact.VNode}
 */
export function Parts({ component }) {
  const { kind, value, original, reason, rule, children } = component;
  if (kind === "frame") {
    return (
      <Row component={component}>
        <Frame component={component} />
      </Row>
    );
  }
  const hasText = value !== undefined || original !== undefined;
  return (
    <div class="part-group" data-kind={kind}>
      {(hasText || reason || rule) && (
        <Row component={component}>{hasText && <Text component={component} />}</Row>
      )}
      {children.map((child) => (
        <Parts component={child} />
      ))}
    </div>
  );
}
