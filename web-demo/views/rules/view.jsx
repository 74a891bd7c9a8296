import { signal } from "@preact/signals";
import { ViewHeading } from "../../components/labels.jsx";
import { NO_RULES } from "../../state.js";
import { Changes } from "./changes.jsx";
import { drafts, editDrafts, mistakes } from "./drafts.js";
import { Editor } from "./editor.jsx";
import { LANGUAGES } from "./languages.js";

/** @import { Language } from "../../worker/rules.js" */

const chosenLanguage = signal(/** @type {Language} */ ("stackTraceRules"));

/** @param {{ language: Language }} props */
function LanguageTab({ language }) {
  const hasText = drafts.value[language].trim() !== "";
  const hasMistake = language in mistakes.value;
  return (
    <button
      aria-pressed={language === chosenLanguage.value}
      onClick={() => (chosenLanguage.value = language)}
    >
      {LANGUAGES[language].name}
      {hasText && (
        <span
          class={`dot ${hasMistake ? "bad" : ""}`}
          role="img"
          aria-label={hasMistake ? "has a mistake" : "has rules"}
        />
      )}
    </button>
  );
}

/** @param {{ language: Language }} props */
function Examples({ language }) {
  const text = drafts.value[language].trimEnd();
  /** @param {string} example */
  function add(example) {
    if (text.includes(example)) return;
    const isJson = language === "rollbarRules";
    const earlier = isJson ? text.match(/^\s*(\[[^]*\})\s*\]$/)?.[1] : text;
    const joined = isJson ? `${earlier},${example.slice(1)}` : `${earlier}\n\n${example}`;
    editDrafts({ [language]: `${earlier ? joined : example}\n` });
  }
  return (
    <div class="actions padded examples">
      <span class="muted">Add an example</span>
      {LANGUAGES[language].examples.map((example) => (
        <button class="button small" onClick={() => add(example.text)}>
          {example.name}
        </button>
      ))}
    </div>
  );
}

/** @param {{ shown: import("../../state.js").Shown }} props */
export function RulesView({ shown }) {
  const language = chosenLanguage.value;
  const mistake = mistakes.value[language];
  return (
    <>
      <ViewHeading title="Change the grouping with rules">
        Write in Sentry's two rule languages or in Rollbar's. The events regroup as you type, here
        and under Issues and Why.
      </ViewHeading>
      <div class="columns">
        <section class="card" aria-label="Rule editor">
          <div class="padded">
            <div class="spread">
              <div class="segments" role="group" aria-label="Rule language">
                {Object.keys(LANGUAGES).map((id) => (
                  <LanguageTab language={/** @type {Language} */ (id)} />
                ))}
              </div>
              <button class="link" onClick={() => editDrafts(NO_RULES)}>
                Clear all
              </button>
            </div>
            <p class="note">{LANGUAGES[language].purpose}</p>
          </div>
          <Editor key={language} language={language} />
          <div role="alert">
            {mistake && (
              <p class="rule-mistake">
                <b>
                  Line {mistake.line}, column {mistake.column}:
                </b>{" "}
                {mistake.message}
                <small>The last version without a mistake still applies.</small>
              </p>
            )}
          </div>
          <Examples language={language} />
        </section>
        <Changes shown={shown} />
      </div>
    </>
  );
}
