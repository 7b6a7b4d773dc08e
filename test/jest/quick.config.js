import product from '../../jest.config.js';

/** What a change usually breaks. None of these may need `dist/` or a browser, since `test:quick` prepares neither. */
const files = [
  'api/{access,approval,lists,mail-refusals,review,submission,vendors}',
  'checks/{registers,register-settings}',
  'guards/{layout,schema}',
  'integration/openapi',
  'languages/messages',
  'sanctions/{download,matching,ofac,own-list,readers}',
  'workflows/{activities,replay}',
];

export default { ...product, testMatch: files.map((file) => `**/${file}.test.ts`) };
