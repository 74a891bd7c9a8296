// How far each runtime's trace reaches in a log, as a state machine over lines. Only the extent is
// decided here: the core parses the text.
import * as Line from "./trace-lines.js";

/**
 * @typedef {object} Step
 * @property {RegExp | "free" | "bare"} when What the line must be. "free" is any line that opens no
 *   trace, and "bare" is such a line without a prefix in a log whose entries have one.
 * @property {string} state The state that follows.
 * @property {boolean} isFirm Otherwise the line belongs to the trace only if a firm one follows.
 * @property {boolean} [isAdjacent] Whether a blank line before it rules the step out.
 * @property {number} [ownBlanks] The blank lines that the runtime itself puts before it.
 */

/**
 * @typedef {Step & { when: RegExp, margin?: number }} Opening The trace starts where `when` matches.
 *   `margin` is the indentation that the runtime itself gives to this line.
 */

/** @type {<When extends Step["when"]>(when: When, state: string) => Step & { when: When }} */
const take = (when, state) => ({ when, state, isFirm: true });
/** @type {typeof take} */
const hold = (when, state) => ({ when, state, isFirm: false });
/** @param {Step} step */
const adjacent = (step) => ({ ...step, isAdjacent: true });
/** @param {Step} step */
const afterBlank = (step) => ({ ...step, ownBlanks: 1 });

/**
 * The one that matches earliest in the line decides, and then the order. Python's headings always
 * win, as they end the line.
 *
 * @type {Opening[]}
 */
export const OPENINGS = [
  { ...hold(Line.PYTHON_GROUP_START, "python"), margin: 2 },
  hold(Line.PYTHON_START, "python"),
  { ...hold(/^\s+File ".*", line \d+/, "python"), margin: 2 },
  hold(/^\s*Exception in thread [^"].*:$/, "pythonChained"),
  hold(/Fatal Python error: /, "pythonFault"),
  take(/thread '.*' (?:\(\d+\) )?has overflowed its stack$/, "rustOverflow"),
  take(/thread '.*' (?:\(\d+\) )?panicked at .*:$/, "rustMessage"),
  take(/thread '.*' (?:\(\d+\) )?panicked at /, "rustHeading"),
  hold(/(?:PHP )?(?:Fatal|Parse) error: /, "heading"),
  take(Line.RUBY_RESCUE_HEADING, "rubyRescueHeading"),
  take(Line.RUBY_HEADING, "rubyHeading"),
  hold(/^\s*runtime: goroutine stack exceeds/, "goOverflow"),
  hold(/(?<!\S)(?:panic: |fatal error: |SIG[A-Z]+: )/, "goHeading"),
  hold(/http2?: panic serving /, "heading"),
  hold(Line.GOROUTINE, "go"),
  take(Line.GDB_FIRST_FRAME, "gdbFirstFrame"),
  hold(Line.GDB_NOISE, "gdbPreamble"),
  hold(Line.GDB_ABORT, "gdbPreamble"),
  hold(Line.GDB_SIGNAL, "gdbStopped"),
  hold(Line.GDB_THREAD, "gdbStopped"),
  hold(Line.SANITIZER_ERROR, "sanitizer"),
  hold(/\w+Sanitizer:DEADLYSIGNAL$/, "sanitizerBanner"),
  hold(/Unhandled [Ee]xception[:.]$|FATAL EXCEPTION: /, "banner"),
  hold(/Exception in thread "|Unhandled [Ee]xception[:.] |\[ERROR\] FATAL UNHANDLED/, "heading"),
  { ...take(Line.AT_FRAME, "at"), margin: Infinity },
  take(Line.AT_SIGN_FRAME, "atSign"),
  take(Line.RUBY_FRAME, "ruby"),
  hold(/^\s*(?:[A-Za-z]:\\.*|\S+):\d+$/, "nodeLocation"),
  hold(/^\s*[A-Z][\w:]* \(.*\):$/, "heading"), // Rails
  hold(Line.CLASS_HEADING, "heading"),
  hold(Line.ERROR_HEADING, "heading"),
];

/**
 * The state after a line that matches no opening. A minified class may have any name.
 *
 * @param {string} text
 */
export const ordinaryState = (text) => (/^\s*[\w$]+: /.test(text) ? "ordinaryNamed" : "ordinary");

const FIRST_FRAMES = [
  take(Line.AT_FRAME_WITH_PROPERTIES, "nodeProperties"),
  take(Line.AT_FRAME, "at"),
  take(Line.RUBY_FRAME, "ruby"),
  take(Line.PHP_STACK, "php"),
  take(Line.GOROUTINE, "go"),
];

/**
 * @param {string} heading
 * @param {string} frames
 */
const rubyHeading = (heading, frames) => [
  take(Line.RUBY_RESCUE_FRAME, "rubyRescue"),
  take(Line.RUBY_FRAME, frames),
  afterBlank(take(Line.INDENTED, heading)),
  take(/^Did you mean\?|^(?!\S+:\d+:in ).* \([A-Z][\w:]*\)$/, heading),
  hold("free", heading),
];

const GDB_FRAMES = [
  take(/^\s*#[1-9]\d* /, "gdb"),
  take(/^(?:No locals|No symbol table|Backtrace stopped|\(More stack frames)/, "gdb"),
  adjacent(take(Line.INDENTED, "gdb")),
  hold(Line.GDB_THREAD, "gdbStopped"),
];

/**
 * In each state, the first step that matches decides. If none does, the trace is over.
 *
 * @type {Record<string, Step[]>}
 */
export const STATES = {
  // Any line is a heading if a frame comes next; but Firefox and Safari often give stacks none.
  ordinary: FIRST_FRAMES.map(adjacent),
  ordinaryNamed: [...FIRST_FRAMES, take(Line.AT_SIGN_FRAME, "atSign")],
  end: [],

  banner: [hold(/^Process: /, "banner"), hold(Line.ANY, "heading")],
  heading: [
    ...FIRST_FRAMES,
    take(Line.AT_SIGN_FRAME, "atSign"),
    take(Line.RUST_BACKTRACE, "rust"),
    take(/^\s*---> /, "heading"),
    take(/^Node\.js v\d/, "end"),
    hold(/^\s*Caused by:/, "heading"),
    afterBlank(hold(Line.PYTHON_CHAIN, "pythonChained")),
    hold(/^"""$/, "pythonChained"),
    hold("free", "heading"),
  ],
  at: [
    adjacent(take(Line.AT_FRAME_WITH_PROPERTIES, "nodeProperties")),
    adjacent(take(Line.AT_FRAME, "at")),
    take(
      /^\s*(?:\.\.\. \d+ |--- .* ---$|--- End of |<---|\[CIRCULAR REFERENCE|Emitted '.*' event)/,
      "at",
    ),
    take(
      /^\s*(?:Caused by: |Wrapped by: |Suppressed: |---> |\[ERROR\] FATAL UNHANDLED)/,
      "heading",
    ),
    take(/^Node\.js v\d/, "end"),
  ],
  atSign: [
    adjacent(take(Line.AT_SIGN_FRAME, "atSign")),
    adjacent(take(Line.NAMELESS_SCRIPT_FRAME, "atSign")),
  ],

  // Node prints the place of the throw, the source line and a caret above the heading.
  nodeLocation: [hold(/^\s*\^+$/, "banner"), hold(Line.ANY, "nodeSource")],
  nodeSource: [hold(/^\s*\^+$/, "banner"), hold(Line.ERROR_HEADING, "heading")],
  nodeProperties: [
    take(/^\}/, "at"),
    take(/^\s/, "nodeProperties"),
    hold("free", "nodeProperties"),
  ],

  python: [
    take(/^\s+\| /, "pythonGroup"),
    take(/^\s|^File "/, "python"),
    take(/^[\w.<>]+(?::|$)/, "pythonRaised"),
    take(Line.RUBY_HEADING, "end"), // Ruby 2.5 to 2.7 print this layout too.
    hold(Line.PYTHON_CHAIN, "pythonChained"),
  ],
  // The later lines of a member's message are not indented.
  pythonGroup: [
    take(/^\s+(?:\||\+-)/, "pythonGroup"),
    hold(Line.PYTHON_CHAIN, "pythonChained"),
    hold("free", "pythonGroup"),
  ],
  pythonFault: [
    take(/\(most recent call first\):$|^\s+(?:File "|<)|^Extension modules/, "pythonFault"),
  ].map(afterBlank),
  pythonRaised: [
    hold(Line.PYTHON_CHAIN, "pythonChained"),
    adjacent(take("bare", "pythonRaised")),
    adjacent(take(Line.INDENTED, "pythonRaised")),
    hold("free", "pythonMessage"),
  ],
  pythonMessage: [hold(Line.PYTHON_CHAIN, "pythonChained"), hold("free", "pythonMessage")],
  pythonChained: [take(Line.PYTHON_START, "python")],

  goOverflow: [hold(/^runtime: /, "goOverflow"), hold(/^fatal error: /, "goHeading")],
  goHeading: [
    afterBlank(take(Line.GOROUTINE, "go")),
    hold(/^\s|^\[signal /, "goHeading"),
    hold("free", "goHeading"),
  ],
  go: [
    take(Line.GOROUTINE, "go"),
    take(/^exit status \d+$/, "end"),
    take(/^\.\.\..* elided\.\.\.$|^\s+goroutine running on other thread/, "go"),
    hold(/^\S+\(.*\)$|^created by /, "goCall"),
  ],
  goCall: [take(/^\s*\S.*:\d+(?: |$)/, "go")],

  // A cause looks like a second trace. Until 3.4, which quotes with ', "rescue in" gives it away.
  rubyHeading: rubyHeading("rubyHeading", "ruby"),
  rubyRescueHeading: [
    adjacent(take(Line.RUBY_RESCUE_HEADING, "rubyRescueHeading")),
    adjacent(take(Line.RUBY_HEADING, "rubyHeading")),
    ...rubyHeading("rubyRescueHeading", "rubyRescue"),
  ],
  ruby: [
    take(Line.RUBY_RESCUE_FRAME, "rubyRescue"),
    adjacent(take(Line.RUBY_FRAME, "ruby")),
    take(Line.RUBY_ELISION, "ruby"),
  ],
  rubyRescue: [
    adjacent(take(Line.RUBY_FRAME, "rubyRescue")),
    take(Line.RUBY_ELISION, "rubyRescue"),
    adjacent(take(Line.RUBY_RESCUE_HEADING, "rubyRescueHeading")),
    adjacent(take(Line.RUBY_HEADING, "rubyHeading")),
  ],

  php: [take(/^#\d+ \{main\}/, "phpEnd"), take(/^#\d+ |^PHP +\d+\. /, "php")],
  phpEnd: [
    take(/^\s*thrown in |^"\}/, "end"),
    hold(/^(?:Next [\w\\]+|\[previous exception\])/, "heading"),
  ],

  rustOverflow: [take(/^fatal runtime error: /, "end")],
  rustMessage: [take(Line.RUST_BACKTRACE, "rust"), take(Line.ANY, "rustHeading")],
  rustHeading: [
    take(Line.RUST_BACKTRACE, "rust"),
    take(Line.RUST_NOTE, "end"),
    adjacent(take(Line.INDENTED, "rustHeading")),
    hold("free", "rustHeading"),
  ],
  rust: [take(/^\s*\d+: |^\s+at |^\s+\[\.\.\. omitted/, "rust"), take(Line.RUST_NOTE, "end")],

  gdbPreamble: [
    hold(Line.GDB_SIGNAL, "gdbStopped"),
    hold(Line.GDB_THREAD, "gdbStopped"),
    take(Line.GDB_FIRST_FRAME, "gdbFirstFrame"),
    hold(Line.GDB_NOISE, "gdbPreamble"),
    hold(Line.GDB_ABORT, "gdbPreamble"),
    take(/^\s+what\(\): /, "gdbPreamble"),
  ],
  gdbStopped: [
    take(Line.GDB_FIRST_FRAME, "gdbFirstFrame"),
    hold(Line.GDB_NOISE, "gdbStopped"),
    hold(Line.GDB_THREAD, "gdbStopped"),
    hold("free", "gdbStopped"),
  ],
  // For a core file gdb prints the first frame and its source line, and then the whole stack.
  gdbFirstFrame: [...GDB_FRAMES, hold(/^\d+\s|^\(gdb\) |^\[Current thread/, "gdbStopped")],
  gdb: GDB_FRAMES,

  sanitizerBanner: [hold(/^=+$/, "sanitizerBanner"), hold(Line.SANITIZER_ERROR, "sanitizer")],
  sanitizer: [
    take(/^==\d+==ABORTING/, "end"),
    take(/^\s+#\d+ |^SUMMARY: /, "sanitizer"),
    hold("free", "sanitizer"),
  ],
};
