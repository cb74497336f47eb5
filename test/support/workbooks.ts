import { strToU8, zipSync } from 'fflate';

const SHEET = 'xl/worksheets/sheet1.xml';

export function sheetOf(rows: string[][], after = '') {
  const cell = (text: string, column: number, row: number) =>
    `<c r="${String.fromCharCode(65 + column)}${row}" t="inlineStr"><is><t>${text.replace(/[&<]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</t></is></c>`;
  const body = rows.map(
    (row, at) => `<row r="${at + 1}">${row.map((text, column) => cell(text, column, at + 1)).join('')}</row>`,
  );
  return `<worksheet><sheetData>${body.join('')}${after}</sheetData></worksheet>`;
}

/** The least that makes a workbook, so that a test can write what no spreadsheet program would. */
export function workbookOf(sheet: string, others: Record<string, string> = {}, level: 0 | 1 = 1) {
  const parts = {
    'xl/workbook.xml': '<workbook><sheets><sheet name="One" r:id="a"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="a" Target="/${SHEET}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet"/></Relationships>`,
    ...others,
    [SHEET]: sheet,
  };
  const files = Object.entries(parts).map(([name, text]) => [name, strToU8(text)]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level, mtime: '2020-01-01T12:00' }));
}
