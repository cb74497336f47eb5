import { pdfOf } from './pdfs.ts';

// An invented chapter, the same in every format.
export const LINES = [
  'TITLE 8 Companies',
  'Current through March 4, 2026',
  'CHAPTER 9. Lanterns',
  '§ 901. Lantern fee.',
  '(a) Each company shall pay $40 for its “lantern”, as provided in § 902 of this title.',
  '(b) The fee is due on May 1.',
  'History: Laws 1999, ch. 4.',
  '§ 902. Wicks.',
  'A wick is part of its lantern.',
];
export const [TITLE, CURRENT, CHAPTER, FIRST, A, B, HISTORY, SECOND, WICK] = LINES as [string, ...string[]];
const PATH = ['TITLE 8 Companies', 'CHAPTER 9. Lanterns'];
export const SECTIONS = [
  { citation: '8 Del. C. § 901', heading: 'Lantern fee', path: PATH, text: `${A}\n${B}`, annotations: HISTORY },
  { citation: '8 Del. C. § 902', heading: 'Wicks', path: PATH, text: WICK, annotations: '' },
];

const rtfOf = (line: string) => line.replace('§', "\\'a7").replace(/[“”]/g, (mark) => `\\u${mark.charCodeAt(0)}\\'3f`);
export const FILES: Record<string, () => string | Promise<Uint8Array>> = {
  'a.html':
    () => `<html><body><nav><p>§ 901. Lantern fee.</p></nav><main><h1>${TITLE}</h1><p>${CURRENT}</p><h2>${CHAPTER}</h2>
    <ul><li><a href="#901">${FIRST}</a></li></ul><h3>${FIRST}</h3><ol type="a"><li>${A?.slice(4)}</li><li>${B?.slice(4)}</li></ol>
    <p>${HISTORY}</p><script>let hits = 1</script><h3>${SECOND}</h3><p>${WICK}</p></main><footer>Visitors: 12</footer></body></html>`,
  'plain.html': () => LINES.map((line) => `<div>${line}</div>`).join(''),
  'a.xml':
    () => `<?xml version="1.0"?><container note="${CURRENT}"><prefix>TITLE</prefix><num>8</num><heading>Companies</heading>
    <container><prefix>CHAPTER</prefix><num>9.</num><heading>Lanterns</heading><section><num>901</num><heading>Lantern fee.</heading>
    <para><num>(a)</num><text>${A?.slice(4).replace('§ 902', '<cite>§ 902</cite>')}</text></para><para><num>(b)</num><text>${B?.slice(4)}</text></para>
    <annotations><annotation>${HISTORY}</annotation></annotations></section>
    <section><num>902</num><heading>Wicks.</heading><text>${WICK}</text></section></container></container>`,
  'a.md': () =>
    `# ${TITLE}\n${CURRENT}\n## ${CHAPTER}\n### ${FIRST}\n* ${A}\n* ${B}\n\n${HISTORY}\n### ${SECOND}\n${WICK}`,
  'bold.md': () =>
    [TITLE, CURRENT, `**${CHAPTER}**`, `**${FIRST}** ${A}`, B, HISTORY, `**${SECOND}** ${WICK}`].join('\n\n'),
  'a.txt': () => LINES.join('\r\n'),
  'wrapped.txt': () => LINES.join('\n').replace('in § 902', 'in\n§ 902').replace('for its', 'for\nits'),
  'a.rtf': () =>
    `{\\rtf1\\ansi{\\fonttbl{\\f0 Times;}}{\\header Page 1\\par}{\\*\\generator x}${LINES.map(rtfOf).join('\\par\n')}}`,
  'a.pdf': () =>
    pdfOf([LINES.slice(0, 5), LINES.slice(5)].map((lines, at) => ['Lantern Code', ...lines, `Page ${at + 1} of 2`])),
};
