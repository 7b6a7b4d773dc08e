import { z } from 'zod';

const establishmentSchema = z.object({
  siret: z.string().nullish(),
  adresse: z.string().nullish(),
  /** `A` is open, and `F` closed. */
  etat_administratif: z.string().nullish(),
});
export type Establishment = z.infer<typeof establishmentSchema>;

const businessSchema = z.object({
  siren: z.string(),
  nom_complet: z.string().nullable(),
  nom_raison_sociale: z.string().nullish(),
  /** `A` is active, and `C` has ceased. */
  etat_administratif: z.enum(['A', 'C']).nullable(),
  siege: establishmentSchema.nullish(),
  matching_etablissements: z.array(establishmentSchema).nullish(),
});
export type Business = z.infer<typeof businessSchema>;

export const searchSchema = z.object({ results: z.array(businessSchema) });
