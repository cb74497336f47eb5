import { InputError } from './input-error.ts';

/** What the input names is not there, or not there for this caller. The two are never told apart. */
export class NotFoundError extends InputError {}
