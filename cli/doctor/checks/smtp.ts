import { smtpFault } from '../../../activities/mail/smtp-security.js';
import { trySmtp } from '../../../activities/mail/smtp.js';
import { redact } from '../../../runtime/redaction.js';
import { addressOf } from '../../banner.js';
import { smtpExposure } from '../../cleartext-secrets.js';
import { bad, type Check, notSet, ok, warning } from '../check.js';

export const smtp: Check = {
  name: 'smtp',
  ifItFails: 'Check that the server runs, and SMTP_URL: port 465 takes smtps://, and the others smtp://.',
  async run({ settings }) {
    const { smtpUrl } = settings;
    if (!smtpUrl) return notSet('SMTP_URL');
    try {
      const { encrypted } = await trySmtp(smtpUrl);
      const found = `${addressOf(smtpUrl)} lets us in, ${encrypted ? 'with' : 'without'} TLS.`;
      const exposure = smtpExposure(settings);
      return exposure ? warning(`${found} ${exposure.found}`, exposure.advice) : ok(found);
    } catch (error) {
      const fault = smtpFault(error as Error, smtpUrl);
      if (!fault) throw error;
      return bad(redact(fault.found), fault.advice);
    }
  },
};
