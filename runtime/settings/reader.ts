export type Environment = Record<string, string | undefined>;

export class SettingsError extends Error {
  override readonly name = 'SettingsError';

  constructor(readonly problems: string[]) {
    super(['Correct these settings:', ...problems].join('\n  '));
  }
}

export interface Format<Value> {
  /** Completes "expected …". */
  expected: string;
  /** Gives `undefined` for text that does not fit. */
  parse(text: string): Value | undefined;
  /** A secret's text is never repeated in an error message. */
  secret?: boolean;
  multiline?: boolean;
}

export interface SettingReader {
  /** Gives `undefined` for a setting that is blank or bad, and notes a bad one. */
  read<Value>(name: string, format: Format<Value>): Value | undefined;
  isSet(name: string): boolean;
  report(name: string, problem: string): void;
  /** Throws all the problems noted, at once. */
  finish(): void;
}

export function createSettingReader(env: Environment, required: readonly string[]): SettingReader {
  const problems: string[] = [];
  const report = (name: string, problem: string): void => void problems.push(`${name}: ${problem}`);
  return {
    report,
    isSet: (name) => Boolean(env[name]?.trim()),
    read(name, { expected, parse, secret, multiline }) {
      const text = env[name]?.trim();
      if (!text) {
        if (required.includes(name)) report(name, `not set; expected ${expected}.`);
        return undefined;
      }
      if (!multiline && /[\r\n]/.test(text)) {
        report(name, 'holds a line break. In .env, \\n inside double quotes is one: use single quotes.');
        return undefined;
      }
      const value = parse(text);
      // Any URL may carry a password, whichever setting it was pasted into.
      const shown = secret || /:.*@/.test(text) ? '' : `, not ${JSON.stringify(text.slice(0, 80))}`;
      if (value === undefined) report(name, `expected ${expected}${shown}.`);
      return value;
    },
    finish() {
      if (problems.length > 0) throw new SettingsError(problems);
    },
  };
}
