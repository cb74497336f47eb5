import type { BaseChatModel } from '@langchain/core/language_models/chat_models';
import type { ModelChoice } from './choices.ts';

/**
 * Only the chosen provider's code is loaded. The clients never retry: `firstToAnswer` does. With `onChunk`, replies are
 * streamed.
 */
export async function chatModel(choice: ModelChoice, onChunk?: () => void): Promise<BaseChatModel> {
  const { provider, name: model, baseUrl, hasBaseUrl } = choice;
  // Not `streaming: true`, with which the OpenAI client downloads a tokenizer from a third site.
  const callbacks = onChunk && [{ lc_prefer_streaming: true, handleLLMNewToken: onChunk }];
  // Left unset, a key or an address would be taken from the process's environment instead of the caller's.
  const common = { model, apiKey: choice.apiKey ?? 'none', maxRetries: 0, callbacks };
  if (provider === 'anthropic') {
    const { ChatAnthropic } = await import('@langchain/anthropic');
    return new ChatAnthropic({
      ...common,
      anthropicApiUrl: baseUrl,
      maxTokens: 8192,
      clientOptions: { authToken: null },
    });
  }
  if (!hasBaseUrl) {
    // This one goes to the Responses API for the models that need it. It would not say how a stream ended.
    const { ChatOpenAI } = await import('@langchain/openai');
    // That API keeps each conversation unless told not to.
    return new ChatOpenAI({ ...common, callbacks: undefined, zdrEnabled: true, configuration: { baseURL: baseUrl } });
  }
  const { Completions, fetchAsStream } = await import('./completions.ts');
  return new Completions({ ...common, configuration: { baseURL: baseUrl, fetch: onChunk && fetchAsStream } });
}
