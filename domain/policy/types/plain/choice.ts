import { line } from '../../../text.js';
import { distinct, flag, listOf, mapping, textIn } from '../../parts.js';
import { answerType, isUnfilled, refuseInEnglish } from '../answer-type.js';

const optionSchema = mapping({ value: line(100), label: textIn(200) });

const valuesOf = ({ options }: { options: { value: string }[] }): string[] => options.map(({ value }) => value);

export const choiceType = answerType({
  options: { options: listOf(optionSchema, 1, 300).check(distinct('value')), multiple: flag.default(false) },
  celType: ({ multiple }) => (multiple ? 'list<string>' : 'string'),
  values: valuesOf,
  isMissing: (typed, { multiple }) => isUnfilled(typed) || (multiple && Array.isArray(typed) && typed.length === 0),
  read(typed, field): string | string[] {
    const values = valuesOf(field);
    const listed = `${values.slice(0, 20).join(', ')}${values.length > 20 ? ', …' : ''}`;
    const rule = `Must be ${field.multiple ? 'a list of some' : 'one'} of: ${listed}.`;
    if (Array.isArray(typed) !== field.multiple) refuseInEnglish('invalid_type', rule);
    const chosen = [typed].flat().map((each) => (typeof each === 'string' ? each.trim().normalize() : ''));
    if (chosen.some((each) => !values.includes(each))) refuseInEnglish('invalid_value', rule);
    return field.multiple ? values.filter((value) => chosen.includes(value)) : chosen.join();
  },
  asText: (value) => [value].flat().join(', '),
});
