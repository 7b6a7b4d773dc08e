import { z } from 'zod';

const part = z.string().nullish();

export const profileSchema = z
  .object({
    company_number: z.string(),
    company_name: z.string().regex(/[^\s\p{C}]/u),
    type: part,
    company_status: part,
    company_status_detail: part,
    previous_company_names: z.array(z.object({ name: part })).nullish(),
    registered_office_address: z
      .object({
        care_of: part,
        po_box: part,
        premises: part,
        address_line_1: part,
        address_line_2: part,
        locality: part,
        region: part,
        postal_code: part,
        country: part,
      })
      .nullish(),
  })
  // A charity or society that another authority registers has a type, but no status.
  .refine(({ company_status, type }) => company_status || type);
export type Profile = z.infer<typeof profileSchema>;

/** Companies House has two bodies for an unknown company. Any other 404 may come from a gateway or a wrong path. */
export const unknownCompanySchema = z.union([
  z.object({
    errors: z
      .array(z.object({ error: z.string() }))
      .refine((errors) => errors.some(({ error }) => error === 'company-profile-not-found')),
  }),
  z.object({ message: z.string().includes('Resource not found for company profile') }),
]);

export const refusedKeySchema = z.object({ error: z.string().startsWith('Invalid Authorization') });
