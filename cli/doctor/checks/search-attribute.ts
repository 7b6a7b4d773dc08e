import { createStageCommand, hasStageAttribute } from '../../../outbox/stage-attribute.js';
import { stageAttribute } from '../../../workflows/ids.js';
import { callLimitMs, type Check, ok, warning } from '../check.js';
import { temporal } from './temporal.js';

export const searchAttribute: Check = {
  name: 'search-attribute',
  needs: temporal,
  ifItFails: "Check Temporal's visibility store, and that our credentials may list runs.",
  async run({ temporalClient }) {
    const client = temporalClient();
    const { name } = stageAttribute;
    if (await hasStageAttribute(client, callLimitMs)) return ok(`Runs can be filtered by ${name}.`);
    return warning(
      `${name} is missing, so runs cannot be filtered by stage.`,
      `A worker registers it if it may. Otherwise run: ${createStageCommand(client.options.namespace)}`,
    );
  },
};
