import { ViewHeading } from "../../components/labels.jsx";
import { FileBox, PasteBox } from "./inputs.jsx";
import { Result } from "./result.jsx";

export function DataView() {
  return (
    <>
      <ViewHeading title="Try it on your own errors">
        They are read and grouped in this tab, by the same code as on the command line. Nothing is
        uploaded.
      </ViewHeading>
      <Result />
      <div class="columns even">
        <PasteBox />
        <FileBox />
      </div>
    </>
  );
}
