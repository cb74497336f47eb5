import { crc32, deflateSync } from 'node:zlib';
import type { PDFPageProxy } from 'unpdf/pdfjs';
import { z } from 'zod';
import { InputError } from '../input-error.ts';
import { HOW_TO_SET_A_MODEL, isModelConfigured } from '../models/choices.ts';
import { extract } from '../models/extract.ts';
import type { Environment } from '../settings.ts';

const MOST_IMAGE_BYTES = 5 * 2 ** 20;
const MOST_SCANNED_PAGES = 5;
const MOST_PIXELS = 40_000_000;

const SIGNATURES: [RegExp, string][] = [
  [/^89504e47/, 'image/png'],
  [/^ffd8ff/, 'image/jpeg'],
  [/^47494638/, 'image/gif'],
  [/^52494646.{8}57454250/, 'image/webp'],
];

const INSTRUCTIONS =
  'Transcribe the document in the image word for word, small print included, a line for each line, with a tab between ' +
  'columns. Write [illegible] for what you cannot read. Do not correct, summarise or add anything.';

/** From a file's first bytes, in hexadecimal. */
export const imageType = (signature: string): string | undefined =>
  SIGNATURES.find(([start]) => start.test(signature))?.[1];

function requireModel(env: Environment, what: string): void {
  if (!isModelConfigured(env))
    throw new InputError(
      `The document is ${what}, and reading it needs a vision model. Give its text instead, or configure one. ${HOW_TO_SET_A_MODEL}`,
    );
}

/** The model only copies the words out. The same rules then read them as they read any text. */
export async function transcribe(image: { bytes: Uint8Array; mediaType: string }, env: Environment): Promise<string> {
  requireModel(env, 'an image');
  if (image.bytes.length > MOST_IMAGE_BYTES) throw new InputError('The image is over 5 MB. Save it smaller, as JPEG.');
  return (await extract(env, z.object({ text: z.string() }), { instructions: INSTRUCTIONS, image })).text;
}

/** As PDF.js decodes a picture: three or four bytes to a pixel, or one bit, with each row in whole bytes. */
interface Pixels {
  data: Uint8Array | Uint8ClampedArray;
  width: number;
  height: number;
}

function greyAt({ data, width, height }: Pixels, x: number, y: number): number {
  const channels = data.length / (width * height);
  if (channels >= 3) return data[(y * width + x) * channels + 1] as number;
  return ((data[y * Math.ceil(width / 8) + (x >> 3)] as number) >> (7 - (x & 7))) & 1 ? 255 : 0;
}

/** Not unpdf's `extractImages`, which passes over what a scanner makes in black and white. */
async function picturesOn(page: PDFPageProxy): Promise<Pixels[]> {
  const { OPS } = await (await import('unpdf')).getResolvedPDFJS();
  const { fnArray, argsArray } = await page.getOperatorList();
  const pictures: Pixels[] = [];
  for (const [at, operator] of fnArray.entries()) {
    if (operator !== OPS.paintImageXObject && operator !== OPS.paintImageMaskXObject) continue;
    const key: string = argsArray[at][0].data ?? argsArray[at][0];
    const objects = key.startsWith('g_') ? page.commonObjs : page.objs;
    const picture = await new Promise<Pixels | null>((resolve) => objects.get(key, resolve));
    // One that cannot be decoded may be the page, and a logo beside it must not be taken for that.
    if (!picture?.data) return [];
    pictures.push(picture);
  }
  return pictures;
}

/** In grey, and thinned to about 2,000 pixels on the longer side. */
function pngOf(pixels: Pixels): Buffer {
  const { width, height } = pixels;
  const step = Math.max(1, Math.round(Math.max(width, height) / 2000));
  const [across, down] = [Math.ceil(width / step), Math.ceil(height / step)];
  const rows = Buffer.alloc((across + 1) * down);
  for (let y = 0; y < down; y++)
    for (let x = 0; x < across; x++) rows[y * (across + 1) + 1 + x] = greyAt(pixels, x * step, y * step);
  const word = (value: number): Buffer => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const chunk = (type: string, ...body: Buffer[]): Buffer => {
    const typed = Buffer.concat([Buffer.from(type), ...body]);
    return Buffer.concat([word(typed.length - 4), typed, word(crc32(typed))]);
  };
  const header = chunk('IHDR', word(across), word(down), Buffer.from([8, 0, 0, 0, 0]));
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    header,
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND'),
  ]);
}

/** A scanner puts one picture on each page, so the largest is taken for the page. */
export async function transcribeScan(bytes: Uint8Array, env: Environment): Promise<string> {
  requireModel(env, 'a scan with no text');
  const { getResolvedPDFJS } = await import('unpdf');
  const task = (await getResolvedPDFJS()).getDocument({
    data: new Uint8Array(bytes),
    verbosity: 0,
    maxImageSize: MOST_PIXELS,
  });
  const images: Buffer[] = [];
  try {
    const pdf = await task.promise;
    if (pdf.numPages > MOST_SCANNED_PAGES)
      throw new InputError(
        `The scan has ${pdf.numPages} pages, and ${MOST_SCANNED_PAGES} is the most. Split it, or run it through OCR.`,
      );
    for (let page = 1; page <= pdf.numPages; page++) {
      const pictures = await picturesOn(await pdf.getPage(page)).catch(() => []);
      const [largest] = pictures.sort((a, b) => b.width * b.height - a.width * a.height);
      if (!largest)
        throw new InputError(
          `Page ${page} holds no text and no picture that can be read. Save the pages as PNG or JPEG.`,
        );
      images.push(pngOf(largest));
    }
  } finally {
    await task.destroy();
  }
  const pages: string[] = [];
  for (const image of images) pages.push(await transcribe({ bytes: image, mediaType: 'image/png' }, env));
  return pages.join('\n');
}
