// What the web pages send to a browser.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const [from, to] = ['src/server/web/browser', 'dist/web'];

mkdirSync(to, { recursive: true });
for (const name of ['style.css', 'icon.svg']) copyFileSync(`${from}/${name}`, `${to}/${name}`);
const options = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
writeFileSync(`${to}/script.js`, ts.transpile(readFileSync(`${from}/script.ts`, 'utf8'), options));
