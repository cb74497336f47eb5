import assert from 'node:assert/strict';
import fc from 'fast-check';
import { citationKey, citationsIn, referenceOf } from '../../src/core/law/citations.ts';
import { citationOf } from '../../src/core/law/codes.ts';
import { readLaw } from '../../src/core/law/reading/read-law.ts';
import { FILES, LINES, SECTIONS, WICK } from '../support/invented-chapter.ts';
import { assertRealDate, corrupted, type Target, target, textTarget, unlessRefused } from './target.ts';

const WORDS = [
  '§ ',
  '§ 903. ',
  'Section ',
  '(a) ',
  'CHAPTER 1\n',
  'History: ',
  ' to ',
  '1-',
  'Acts 1999, ',
  'updated 0021-01-01',
  '\n\n',
];
const TAGS = [
  '<b>',
  '</b>',
  '<b>A</b>',
  '<p>',
  '</div>',
  '<pre>',
  '<ol start=-9>',
  '<li>',
  '<h2>',
  '<section>',
  '<num>',
  '<![CDATA[',
  '<!--',
];
const MARKS = ['**', '> ', '# ', '[a](', '&a ', '*a', '---\n', '- ', 'a: '];
const CITATIONS = [
  '8 Del. C. § 502(a), 503 and 510 to 512',
  'Cal. Rev. & Tax. Code § 23153; section 1502 of the Corporations Code',
  'Tex. Bus. Orgs. Code Ann. §§ 9.001-9.004, 805 ILCS 5/14.05',
  'title 6, § 18-1107 and 26 U.S.C. 6072(b)',
];

async function read(bytes: Uint8Array, name: string) {
  const { sections, warnings, edition } = await readLaw(bytes, { name, jurisdiction: 'US-DE' });
  assert.ok(sections.length + warnings.length > 0, 'The text went without a word.');
  for (const { citation } of sections) assert.match(citation, /\S/);
  if (edition) assertRealDate(edition);
  // Markup and PDFs may part the digits of a year.
  if (edition && /\.(txt|jsonl?)$/.test(name))
    assert.ok(Buffer.from(bytes).toString().replace(/\D/g, '').includes(edition.slice(0, 4)), `No year is ${edition}.`);
  return sections;
}

export async function lawTargets(): Promise<Target[]> {
  const format = (name: string, samples: unknown[], words: string[]) =>
    textTarget({
      name: `statutes as ${name}`,
      runs: 100,
      samples: samples as string[],
      words: [...WORDS, ...words],
      read: (text) => read(Buffer.from(text), `a.${name}`),
    });
  const numbered = { path: 'title-8-companies/chapter-9', sections: [{ number: '902', heading: 'Wicks', text: WICK }] };
  const sentence = fc.stringMatching(/^The( [a-z]{2,8}| \$\d{1,4}| § \d{3}){2,12} applies\.$/);
  return [
    format('txt', [FILES['a.txt'](), FILES['wrapped.txt']()], []),
    format('html', [FILES['a.html'](), FILES['plain.html']()], TAGS),
    format('xml', [FILES['a.xml']()], TAGS),
    format(
      'md',
      [`---\ntitle: &t Companies\nchapter: 9\nalso: *t\n---\n${FILES['a.md']()}`, FILES['bold.md']()],
      MARKS,
    ),
    format('rtf', [FILES['a.rtf']()], ['\\u', '\\uc', '\\u-1', '\\uc-5 ', "\\'", '\\par ', '\\ansicpg1259 ']),
    format('json', [JSON.stringify(numbered), JSON.stringify(SECTIONS)], ['{"a":', '\\n']),
    format('jsonl', [SECTIONS.map((one) => JSON.stringify(one)).join('\n')], ['{"a":']),
    target('statutes as pdf', 10, corrupted((await FILES['a.pdf']()) as Uint8Array), (bytes) =>
      unlessRefused(() => read(bytes, 'a.pdf')),
    ),
    target('sentences of a statute', 100, fc.array(sentence, { minLength: 1 }), async (sentences) => {
      const sections = await read(Buffer.from([...LINES, ...sentences].join('\n')), 'a.txt');
      assert.equal(sections.at(-1).text, [WICK, ...sentences].join('\n'));
    }),
    textTarget({
      name: 'citations',
      runs: 300,
      samples: CITATIONS,
      words: [...WORDS, ' of this title', '8 Del. C. § 1 ', ', 1', '(a)'],
      read(text) {
        citationsIn(text, { jurisdiction: 'US-DE', citation: '8 Del. C. § 1' });
        const reference = referenceOf(text, 'US-DE');
        // As the product prints it, a citation leads back to the same section.
        if (reference)
          assert.deepEqual(citationKey(citationOf(reference.volume, reference.section)), citationKey(text, 'US-DE'));
      },
    }),
  ];
}
