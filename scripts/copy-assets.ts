// onnxruntime-web installs 145 MB and the fonts 10 MB. This copies the tenth of each that the product uses.
import { appendFileSync, copyFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { licenceNotice } from './licence-notice.ts';

const WEB = 'node_modules/onnxruntime-web/dist';

cpSync('node_modules/onnxruntime-common/dist/esm', 'dist/onnx/common', {
  recursive: true,
  filter: (path) => !/\.(map|ts)$/.test(path),
});
for (const name of ['ort-wasm-simd-threaded.mjs', 'ort-wasm-simd-threaded.wasm'])
  copyFileSync(`${WEB}/${name}`, `dist/onnx/${name}`);
const entry = readFileSync(`${WEB}/ort.node.min.mjs`, 'utf8');
writeFileSync('dist/onnx/ort.mjs', entry.replaceAll('"onnxruntime-common"', '"./common/index.js"'));
appendFileSync(
  'dist/THIRD-PARTY-LICENCES.md',
  '\n## onnxruntime-web, onnxruntime-common\n\nCopyright (c) Microsoft Corporation. MIT License: https://github.com/microsoft/onnxruntime/blob/main/LICENSE\n',
);

const FONTS = 'node_modules/dejavu-fonts-ttf';
for (const name of ['DejaVuSansCondensed.ttf', 'DejaVuSansCondensed-Bold.ttf'])
  cpSync(`${FONTS}/ttf/${name}`, `dist/fonts/${name}`);
appendFileSync('dist/THIRD-PARTY-LICENCES.md', `\n${licenceNotice(FONTS)}`);
