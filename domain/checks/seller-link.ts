import { z } from 'zod';
import { type Check, isOpen } from '../policy/checks.js';
import type { Policy } from '../policy/compile.js';

export const sellerLinksSchema = z
  .array(
    z
      .object({
        label: z.string().meta({ examples: ['Identity'] }),
        labels: z
          .record(z.string(), z.string())
          .optional()
          .meta({ description: 'By language, where the policy gives several.', examples: [{}] }),
        url: z.string().meta({ examples: ['https://identity.example/sessions/1234'] }),
      })
      .meta({ id: 'SellerLink' }),
  )
  .optional()
  .describe("Pages that wait for the seller, such as an identity provider's. Left out while there is none.");
export type SellerLinks = z.infer<typeof sellerLinksSchema>;

export const hasSellerLink = (check: Check): check is Check & { sellerUrl: string } =>
  isOpen(check) && check.sellerUrl !== undefined;

/** All that a seller learns of their checks. */
export function sellerLinksIn(checks: Check[], policy: Policy): SellerLinks {
  const links = checks.filter(hasSellerLink).map(({ key, label, sellerUrl: url }) => {
    const labels = policy.checks.find((each) => each.key === key)?.labels;
    return { label, ...(typeof labels === 'object' && { labels }), url };
  });
  return links.length > 0 ? links : undefined;
}
