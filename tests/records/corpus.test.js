import { needsSharedData, sharedRows } from "../support/shared-data.js";
import { asText, testLogForms } from "./log-forms.js";

const FILES = "callee dotnet go java js-browsers js-deploys native node php python ruby rust";

let traces;

testLogForms("the corpus's traces", needsSharedData, () => {
  traces ??= FILES.split(" ")
    .flatMap((name) => sharedRows(`corpus/${name}.jsonl`))
    .map(({ input }) => asText(input));
  return traces;
});
