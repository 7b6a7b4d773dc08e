import { z } from 'zod';
import { emailRule } from './email.js';
import { line, maxSlugLength, slugRule, text } from './text.js';

export const businessFields = {
  businessName: line(255).meta({ examples: ['Acme Bakery'] }),
  slug: line(maxSlugLength, slugRule).meta({ pattern: '^[a-z0-9-]+$', examples: ['acme-bakery'] }),
  businessEmail: line(254, emailRule).meta({ examples: ['hello@acme.example'] }),
  businessPhone: line(50).meta({ examples: ['+1 555 0100'] }),
  businessDescription: text(2000).meta({ examples: ['Sourdough and pastries, baked daily.'] }),
};

const unlessImported = (field: z.ZodString): z.ZodString => {
  const { examples, maxLength } = field.meta() ?? {};
  return z.string().meta({ examples, maxLength, description: 'Empty if an import gave none.' });
};

export const storedBusinessFields = {
  ...businessFields,
  businessPhone: unlessImported(businessFields.businessPhone),
  businessDescription: unlessImported(businessFields.businessDescription),
};

export type Business = Record<keyof typeof businessFields, string>;

export const fieldChangeSchema = z
  .object({ field: z.enum(Object.keys(businessFields) as [keyof Business]), from: z.string(), to: z.string() })
  .meta({ id: 'FieldChange' });
export type FieldChange = z.infer<typeof fieldChangeSchema>;

export function changedFields(before: Business, edit: Partial<Business>): FieldChange[] {
  return (Object.keys(edit) as (keyof Business)[]).flatMap((field) => {
    const to = edit[field];
    return to === undefined || to === before[field] ? [] : [{ field, from: before[field], to }];
  });
}

/** Only the five typed fields of an application or a vendor. */
export function businessOf({
  businessName,
  slug,
  businessEmail,
  businessPhone,
  businessDescription,
}: Business): Business {
  return { businessName, slug, businessEmail, businessPhone, businessDescription };
}
