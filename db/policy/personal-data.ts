import { type PersonalData, unnamed } from '../personal-data.js';

const publishedByUser = `published_by ->> 'id' = :userId`;

export const policyData: PersonalData = {
  table: 'policy_version',
  key: 'version',
  personal: { published_by: true },
  impersonal: ['policy', 'source'],
  exported: { file: 'published-policies', where: publishedByUser, with: ['version', 'published_at'] },
  erasings: [{ of: 'user', where: publishedByUser, set: { published_by: unnamed } }],
};
