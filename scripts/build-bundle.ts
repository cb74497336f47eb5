import { resolve } from 'node:path';
import { packBundle } from './bundle/pack.ts';

console.log(`goodstanding.mcpb is valid: ${packBundle(resolve('goodstanding.mcpb'))}.`);
