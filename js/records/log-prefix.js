// What loggers, containers and system journals put in front of a line.
import { withoutTerminalCodes } from "./decoder.js";

/** @import { LogLine } from "./types.js" */

const re = String.raw;

const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";
const WEEKDAY = "(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? )?";
const ZONE = re`(?:Z| ?[+-]\d\d:?\d\d| (?:UTC|GMT|[CEW]ES?T|[ECMP][SD]T|[BIJK]ST|AE[SD]T)\b)?`;
const CLOCK = re`\d\d?:\d\d:\d\d(?:[.,:]\d{1,9})?(?: [AP]M)?${ZONE}`;
const DATE = re`(?:\d{1,4}[-/.](?:\d\d?|${MONTH})[-/.]\d{1,4}|\d\d-\d\d|\d\d? ${MONTH} \d{4})`;
const SYSLOG_TIME = re`${WEEKDAY}${MONTH} [ \d]?\d,? (?:\d{4},? )?${CLOCK}(?: \d{4})?`;
const TIME = re`(?:${WEEKDAY}${DATE}(?:[T_: ]|, )${CLOCK}|${SYSLOG_TIME}|${CLOCK}|1\d{9}(?:\d{3}|\.\d+)?)`;
const LEVEL = "(?:TRACE|DEBUG|INFO|NOTICE|WARN|WARNING|ERROR|ERR|SEVERE|CRITICAL|CRIT|FATAL)";
const LOWER_LEVEL = "(?:trace|debug|info|notice|warn|warning|error|fail|crit)";
const NAME = re`[\w.$/@<>-]{1,120}`;

// These start with a bracket or a level, and are part of a trace all the same.
const TRACE_TEXT = new RegExp(
  re`\[(?:signal |Thread (?:debugging|0x)|New (?:Thread|LWP)|Switching to|Current thread|Inferior ` +
    re`|stacktrace\]|previous exception\]|native code\]|[\w.]*(?:Error|Exception)\b[:\] ]\S* ?\S*:)` +
    re`|(?:\[ERROR\] )?FATAL (?:UNHANDLED )?EXCEPTION`,
  "y",
);

/**
 * A field takes one space after it and no more, as the rest is the line's own indentation.
 *
 * @param {string[]} forms
 */
const anyField = (forms) => new RegExp(`(?:${forms.join("|")})(?:[ \\t]|$)`, "y");

const CONTAINER = anyField([
  re`((?:\d+\|)?\w[\w.-]{0,80}) *\|`, // Docker Compose, foreman, pm2
  re`\[(pod/[^\]\s]+)\]`, // kubectl
]);

const FIRST_FORMS = [
  re`${SYSLOG_TIME} ${NAME} ${NAME}(?:\[\d+\])?:`,
  re`\s*${TIME}:?`,
  re`\s*\[${TIME}(?: #\d+| \w+)?\]:?`,
  re`[DIWEF], \[[^\]]{1,60}\] +\w+ -- [\w.:-]*:`, // Ruby's Logger
  re`[IWEF]\d{4} ${CLOCK} +\d+ \S+\]`, // klog
  re`${LEVEL}:?`,
  re`\[ *[\w.:/#@-]{1,80} *\]`,
];

const FIRST_FIELD = anyField(FIRST_FORMS);

const LATER_FIELD = anyField([
  ...FIRST_FORMS.slice(0, 1),
  re`${TIME}:?`,
  re` {0,2}(?:[a-z]+\.)?${LEVEL}:?`,
  re`${LOWER_LEVEL}:?`,
  re`(?:stdout|stderr)(?: [FP])?`, // Kubernetes
  re`(?:${NAME} )?${NAME}\[[\w.-]+\]:`, // journald, Heroku
  re`(?:\[[^\]]{1,120}\])+:?`,
  re`\d+ ---`, // Spring Boot
  re`(?:\d+ +\d+ )?[VDIWEF][ /][\w.]+ *(?:\( *\d+\))?:`, // logcat
  re`[\w$<>-]{1,60}[.:][\w.$:<>-]{1,120} +[-:]`, // a logger's name
  re`${NAME} [-|](?= ${LEVEL}\b)`,
  re`[-|]`,
]);

// A level is often padded to five or eight columns.
const PADDING =
  /(?<=\b(?:INFO|WARN) ) (?=\S)|(?<=\b[A-Z][A-Z ]{7}(?= )) |(?<=[|-] [A-Z]{4,7} ) +(?=[|-] )/y;
const PYTHON_LOGGER = new RegExp(re`${LEVEL}:[\w.]+:`, "y");
// "[db] timed out" and "[cache] timed out" are two messages. A thread's name has a number.
const TOPIC = new RegExp(re`^ *\[(?! *(?:${LEVEL}|main) *\])[^\d\]]+\]`, "i");
const MOST_FIELDS = 12;

/**
 * @param {RegExp} pattern A sticky one.
 * @param {string} text
 * @param {number} position
 */
function matchAt(pattern, text, position) {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

/**
 * @param {string} text
 * @param {number} position
 * @returns {number} Where the field ends; `position` if there is none.
 */
function skipField(text, position) {
  if (matchAt(TRACE_TEXT, text, position)) return position;
  const start = position + (matchAt(PADDING, text, position)?.[0].length ?? 0);
  const field =
    matchAt(position === 0 ? FIRST_FIELD : LATER_FIELD, text, start) ??
    matchAt(PYTHON_LOGGER, text, start);
  return field ? start + field[0].length : position;
}

/**
 * @param {string} raw
 * @param {number} number
 * @returns {LogLine}
 */
export function readLogLine(raw, number) {
  const text = withoutTerminalCodes(raw).replaceAll("\u00a0", " ").trimEnd();
  const container = matchAt(CONTAINER, text, 0);
  let position = container?.[0].length ?? 0;
  let fields = container ? 1 : 0;
  let topics = "";
  for (let end; fields < MOST_FIELDS && (end = skipField(text, position)) > position; fields++) {
    const field = text.slice(position, end);
    if (TOPIC.test(field)) topics += field.trimStart();
    position = end;
  }
  return {
    number,
    // Syslog writes a tab as #011.
    text: text.slice(position).replace(/^(?:#011)+(?!\s)/, (tabs) => tabs.replaceAll("#011", "\t")),
    fields,
    margin: text.length - text.trimStart().length,
    topics,
    container: container?.[1] ?? container?.[2],
  };
}
