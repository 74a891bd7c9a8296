const PATHS = {
  check: "M4 10.5l4 4 8-9",
  close: "M5 5l10 10M15 5L5 15",
  download: "M10 3v10M6 9l4 4 4-4M4 17h12",
  equal: "M5 7.5h10M5 12.5h10",
  minus: "M5 10h10",
  moon: "M16.5 11.5a7 7 0 0 1-8-8 7 7 0 1 0 8 8z",
  next: "M8 5l5 5-5 5",
  pause: "M7 5v10M13 5v10",
  play: "M6 4l10 6-10 6z",
  previous: "M12 5l-5 5 5 5",
  sun: "M10 6.5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7zM10 2v1M10 17v1M2 10h1M17 10h1M4.3 4.3L5 5M15 15l.7.7M4.3 15.7L5 15M15 5l.7-.7",
  unequal: "M5 7.5h10M5 12.5h10M12.5 4l-5 12",
  upload: "M10 13V3M6 7l4-4 4 4M4 17h12",
};

/** @param {{ name: keyof typeof PATHS }} props */
export function Icon({ name }) {
  return (
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
