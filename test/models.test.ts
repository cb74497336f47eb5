import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { isModelConfigured, isModelRemote, modelChoices } from '../src/core/models/choices.ts';
import { chatModel } from '../src/core/models/clients.ts';
import { extract } from '../src/core/models/extract.ts';
import { calls, startModel, type Turn } from './support/models.ts';

const FEE = z.object({ fee: z.string() });
const MATERIAL = { instructions: 'Read the fee.', text: 'The fee is $50.' };
const GOOD = calls('record', { fee: '50' });
const NO_WAIT = { 'retry-after': '0' };

async function standIn(provider, ...script: Turn[]) {
  const model = await startModel(provider, ...script);
  onTestFinished(model.close);
  return model;
}

test('settings name the models, and say which are outside this machine', () => {
  const local = { GOODSTANDING_MODEL: 'openai:qwen3:8b', OPENAI_BASE_URL: 'http://localhost:11434/v1' };
  expect(isModelConfigured({ OPENAI_API_KEY: 'k' })).toBe(false);
  expect(modelChoices(local)).toMatchObject([{ name: 'qwen3:8b' }]);
  expect(isModelRemote(local)).toBe(false);
  expect(isModelRemote({ ...local, OPENAI_BASE_URL: 'http://localhost.example/v1' })).toBe(true);
  expect(isModelRemote({ ...local, GOODSTANDING_MODEL: 'openai:a, anthropic:b', ANTHROPIC_API_KEY: 'k' })).toBe(true);
  expect(() => modelChoices({ GOODSTANDING_MODEL: 'gpt' })).toThrow(/not provider:name/);
  expect(() => modelChoices({ GOODSTANDING_MODEL: 'anthropic:b' })).toThrow(/needs ANTHROPIC_API_KEY/);
});

describe.each(['openai', 'anthropic'])('extract, through %s', (provider) => {
  test('sends an image, and takes a tool call', async () => {
    const model = await standIn(provider, GOOD);
    const image = { bytes: Buffer.from('picture'), mediaType: 'image/png' };
    expect(await extract(model.env, FEE, { instructions: 'Read the fee.', image })).toEqual({ fee: '50' });
    const data = image.bytes.toString('base64');
    expect(model.bodies()[0].messages.at(-1).content).toMatchObject([
      provider === 'openai'
        ? { image_url: { url: `data:image/png;base64,${data}` } }
        : { source: { type: 'base64', media_type: 'image/png', data } },
    ]);
  });

  test('corrects a misfit once, and takes JSON in text', async () => {
    const model = await standIn(provider, calls('record', { fee: 50 }), '```json\n{"fee": "50"}\n```');
    expect(await extract(model.env, FEE, MATERIAL)).toEqual({ fee: '50' });
    expect(model.requests[1].body).toContain('did not fit');
  });

  test.each([
    ['refused', { text: 'No.', ending: 'refused' }, 1],
    ['unusable', { ...GOOD, ending: 'cut' }, 1],
    ['unusable', calls('record', '{"fee": '), 2],
    ['rejected', { status: 401 }, 1],
    ['outage', { status: 429, headers: NO_WAIT }, 3],
    ['outage', { status: 429, headers: { 'retry-after': '3600' } }, 1],
  ])('reports %s for %j', async (fault, turn, requests) => {
    const model = await standIn(provider, turn as Turn);
    await expect(extract(model.env, FEE, MATERIAL)).rejects.toMatchObject({ fault });
    expect(model.requests).toHaveLength(requests);
  });
});

test("OpenAI's Responses API is told not to keep the conversation", async () => {
  const model = await standIn('openai', { status: 400 });
  const [choice] = modelChoices(model.env);
  const client = await chatModel({ ...choice, name: 'gpt-5-codex', hasBaseUrl: false });
  await expect(client.invoke('Hello')).rejects.toThrow();
  expect([model.requests[0].url, model.bodies()[0].store]).toEqual(['/v1/responses', false]);
});

test('the next model answers when the first is down', async () => {
  const [first, second] = [
    await standIn('anthropic', { status: 529, headers: NO_WAIT }),
    await standIn('openai', GOOD),
  ];
  const env = { ...first.env, ...second.env, GOODSTANDING_MODEL: 'anthropic:a,openai:b' };
  expect(await extract(env, FEE, MATERIAL)).toEqual({ fee: '50' });
  expect([first.requests.length, second.bodies()[0].model]).toEqual([3, 'b']);
});
