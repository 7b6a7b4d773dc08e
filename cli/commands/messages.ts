import { builtInMessages } from '../../domain/languages/catalogs.js';
import { Failure } from '../failure.js';

/** Prints the built-in messages in the format of a file in MESSAGES_DIR. */
export function print(language: string): void {
  if (!Object.hasOwn(builtInMessages, language)) {
    const builtIn = Object.keys(builtInMessages).join(', ');
    throw new Failure(`The built-in languages are ${builtIn}. To add another, print one of those and translate it.`);
  }
  console.log(JSON.stringify(builtInMessages[language], null, 2));
}
