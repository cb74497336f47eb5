// Taking law for a note would hide a change in it, so each pattern is one that no enacted sentence begins with.
const LABELS = [
  'history(?: of section)?',
  'source',
  'derivation',
  'annotations?',
  'case notes',
  'notes to decisions',
  'judicial decisions',
  'official comments?',
  'cross[ -]references?',
  "(?:editor|compiler|revisor|reviser)['’]?s['’]? notes?",
  'editorial notes',
  'statutory notes and related subsidiaries',
  'research references',
  'amended by',
];
const LABELLED = new RegExp(`^\\(?(?:${LABELS.join('|')})(?: ?[.:—]|$)`, 'i');

const SESSION_LAWS = [
  /^(?:(?:Added|Amended|Renumbered|Redesignated|Transferred)\b.{0,90}? by )?Acts \d{4}(?:-\d+)?(?: \([^)]+\))?, /,
  /^\[?L \d{4}, c \d/,
  /^\d{2,4} Acts, ch /,
  /^\[?(?:C|R|S|SS)\d\d, .*§/,
  /^Referred to in §/,
  /^\((?:Added|Amended|Enacted|Repealed and added)\b.{0,200} by (?:Stats\. )?\d{4}, .*\)$/,
  /^(?:\d+ [A-Z][a-z]+\. (?:Laws, c\.|C\. \d{4},)|Code \d{4}, §)/,
  /^\((?:Added )?(?:P\.A\.|L\.|Pub\. L\.|RSMo|Source:|\d{4},? (?:Rev\.|P\.A\.|Act)|[A-Z][a-z]+\.? (?:\d+, \d{4}|Sp\. Sess\.))(?=[^§]*\d).*\)\.?$/,
  /^\[ ?\d{4} (?:\w+ )?(?:sp\.s\. |ex\.s\. )?c \d+ /,
  /^\[\d+ FR \d+/,
  /^\d{4} (?:Amendments?|Repeal)\.(?: |$)/,
];

const TRAILING = / (?=History\.—|\[(?:L|RL|am L|L Sp) \d{4}[^[\]]*\]$)/;
/** Only in a line that ends with a semicolon. */
const TRAILING_LIST = /(?<=[a-z)]\.["”]?) ?(?=\d+ [A-Z][a-z]+\. Laws, c\. \d[^a-z;]*;.)/;

export function opensNotes(line: string): boolean {
  return (/^\(?[A-Z]/.test(line) && LABELLED.test(line)) || SESSION_LAWS.some((pattern) => pattern.test(line));
}

/** Some codes print the history at the end of the last paragraph. */
export function apartFromNotes(line: string): [law: string, notes: string] {
  if (opensNotes(line)) return ['', line];
  const starts = [line.search(TRAILING), line.endsWith(';') ? line.search(TRAILING_LIST) : -1];
  const at = Math.min(...starts.filter((start) => start >= 0));
  return at > line.length ? [line, ''] : [line.slice(0, at), line.slice(at).trim()];
}
