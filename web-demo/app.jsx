import { useEffect } from "preact/hooks";
import { workerFailed } from "./client.js";
import { Header } from "./components/header.jsx";
import { ProgressBar } from "./components/progress-bar.jsx";
import { Empty, Failure, Loading } from "./components/states.jsx";
import { view, VIEW_NAMES } from "./route.js";
import { failure, regroup, shown } from "./state.js";
import { AlgorithmsView } from "./views/algorithms/view.jsx";
import { DataView } from "./views/data/view.jsx";
import { useFileDrop } from "./views/data/own-files.js";
import { FloodView } from "./views/flood/view.jsx";
import { IssuePanel } from "./views/issues/issue-panel.jsx";
import { IssuesView } from "./views/issues/view.jsx";
import { RulesView } from "./views/rules/view.jsx";
import { WhyView } from "./views/why/view.jsx";

const VIEWS_OF_EVENTS = {
  issues: IssuesView,
  why: WhyView,
  algorithms: AlgorithmsView,
  rules: RulesView,
};

function CurrentView() {
  if (view.value === "flood") return <FloodView />;
  if (view.value === "data") return <DataView />;
  if (!shown.value) return failure.value ? null : <Loading />;
  if (shown.value.eventCount === 0) {
    return (
      <Empty title="No events to show" isPage>
        Your files hold no readable error. <a href="#data">See what was read</a>, or choose a
        sample.
      </Empty>
    );
  }
  const View = VIEWS_OF_EVENTS[view.value];
  return <View key={shown.value.source.key} shown={shown.value} />;
}

export function App() {
  const isDragging = useFileDrop();
  useEffect(() => {
    document.title = `${VIEW_NAMES[view.value]} · faultprint`;
  }, [view.value]);

  return (
    <>
      <Header />
      <main class="page">
        <ProgressBar />
        {failure.value && <Failure message={failure.value} onRetry={regroup} />}
        {workerFailed.value ? (
          <Failure message="the page's Web Worker stopped" onRetry={() => location.reload()} />
        ) : (
          <CurrentView />
        )}
        <IssuePanel />
        {isDragging && <p class="drop-cover">Drop files to group them</p>}
      </main>
      <footer class="page footer">
        Everything runs in this tab, in WebAssembly. Nothing is uploaded.
      </footer>
    </>
  );
}
