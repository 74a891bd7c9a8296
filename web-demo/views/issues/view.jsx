import { Hero } from "./hero.jsx";
import { IssueList } from "./issue-list.jsx";
import { IssueMap } from "./issue-map.jsx";

/** @param {{ shown: import("../../state.js").Shown }} props */
export function IssuesView({ shown }) {
  return (
    <>
      <Hero shown={shown} />
      <IssueMap shown={shown} />
      <IssueList shown={shown} />
    </>
  );
}
