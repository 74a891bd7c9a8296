import { render } from "preact";
import { App } from "./app.jsx";
import { regroup } from "./state.js";

render(<App />, /** @type {HTMLElement} */ (document.getElementById("app")));
regroup();
