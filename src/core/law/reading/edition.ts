const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const CUE =
  /\b(?:released|last[ _]updated|updated|current (?:through|as of)|as[ _]of|edition|up to date)\b[^\d\n]{0,40}?(?=\d|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.? \d)(.{4,20})/gi;
const FORMS = [
  /^(?<year>\d{4})[-.](?<month>\d\d)(?:[-.](?<day>\d\d))?(?!\d)/,
  /^(?<month>[a-z]{3})[a-z]*\.? (?:(?<day>\d\d?), )?(?<year>\d{4})/i,
  /^(?<day>\d\d?) (?<month>[a-z]{3})[a-z]* (?<year>\d{4})/i,
];

/** The date to which the front matter says that the text is current. A month alone is taken as its first day. */
export function editionOf(front: string): string | null {
  for (const [, written = ''] of front.matchAll(CUE)) {
    const { year, month = '', day = '1' } = FORMS.map((form) => form.exec(written)).find(Boolean)?.groups ?? {};
    const index = /^\d/.test(month) ? Number(month) - 1 : MONTHS.indexOf(month.toLowerCase());
    const date = new Date(Date.UTC(Number(year), index, Number(day)));
    if (date.getUTCMonth() === index && /^[12]/.test(year ?? '')) return date.toISOString().slice(0, 10);
  }
  return null;
}
