import { computed, signal } from "@preact/signals";
import logo from "../logo.svg";
import { view, VIEW_NAMES } from "../route.js";
import { SAMPLES } from "../samples/catalog.js";
import { chooseSource, ownSource, source } from "../state.js";
import { Icon } from "./icon.jsx";

const OWN = "own";

const darkSystem = matchMedia("(prefers-color-scheme: dark)");
const isSystemDark = signal(darkSystem.matches);
darkSystem.addEventListener("change", ({ matches }) => (isSystemDark.value = matches));
const chosenTheme = signal("");
const theme = computed(() => chosenTheme.value || (isSystemDark.value ? "dark" : "light"));

function SampleChooser() {
  const own = source.value.sample ? ownSource.value : source.value;
  /** @param {string} key */
  function choose(key) {
    const sample = /** @type {import("../samples/catalog.js").SampleId} */ (key);
    chooseSource(key === OWN && own ? own : { key, sample });
  }
  return (
    <label class="sample-chooser">
      <span>Sample</span>
      <select
        aria-label="Sample"
        disabled={view.value === "flood"}
        value={source.value.sample ?? OWN}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        {Object.entries(SAMPLES).map(([id, { name }]) => (
          <option value={id}>{name}</option>
        ))}
        {own && <option value={OWN}>Your data</option>}
      </select>
    </label>
  );
}

function ThemeSwitch() {
  const isDark = theme.value === "dark";
  const other = isDark ? "light" : "dark";
  function toggle() {
    document.documentElement.dataset.theme = other;
    chosenTheme.value = other;
  }
  return (
    <button class="button quiet square" aria-label={`Use the ${other} theme`} onClick={toggle}>
      <Icon name={isDark ? "sun" : "moon"} />
    </button>
  );
}

export function Header() {
  return (
    <header class="header">
      <div class="page header-row">
        <a class="brand" href="#issues">
          <img src={logo} alt="" width="26" height="26" />
          faultprint
        </a>
        <nav class="views" aria-label="Views">
          {Object.entries(VIEW_NAMES).map(([id, name]) => (
            <a href={`#${id}`} aria-current={view.value === id ? "page" : undefined}>
              {name}
            </a>
          ))}
        </nav>
        <SampleChooser />
        <ThemeSwitch />
      </div>
    </header>
  );
}
