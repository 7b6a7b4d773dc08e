import { Auth1797840000001 } from './1797840000001-auth.js';
import { Onboarding1797840000002 } from './1797840000002-onboarding.js';
import { AccountsAndMail1797840000003 } from './1797840000003-accounts-and-mail.js';
import { Webhooks1797840000004 } from './1797840000004-webhooks.js';
import { Policy1797840000005 } from './1797840000005-policy.js';
import { Files1797840000006 } from './1797840000006-files.js';
import { Rules1797840000007 } from './1797840000007-rules.js';
import { Matching1797840000008 } from './1797840000008-matching.js';
import { Vendors1797840000009 } from './1797840000009-vendors.js';
import { Privacy1797840000010 } from './1797840000010-privacy.js';
import { SignIn1797840000011 } from './1797840000011-sign-in.js';
import { Languages1797840000012 } from './1797840000012-languages.js';
import { Imports1797840000013 } from './1797840000013-imports.js';
import { Traces1797840000014 } from './1797840000014-traces.js';
import { ErasedSellers1797840000015 } from './1797840000015-erased-sellers.js';
import { Trust1797840000016 } from './1797840000016-trust.js';
import { ScansAndKeys1797840000017 } from './1797840000017-scans-and-keys.js';
import { ImportRemarks1797840000018 } from './1797840000018-import-remarks.js';
import { CheckRuns1797840000019 } from './1797840000019-check-runs.js';
import { Sanctions1797840000020 } from './1797840000020-sanctions.js';
import { PhraseKeys1797840000021 } from './1797840000021-phrase-keys.js';
import { MessagesAndAppeals1797840000022 } from './1797840000022-messages-and-appeals.js';

export const migrations = [
  Auth1797840000001,
  Onboarding1797840000002,
  AccountsAndMail1797840000003,
  Webhooks1797840000004,
  Policy1797840000005,
  Files1797840000006,
  Rules1797840000007,
  Matching1797840000008,
  Vendors1797840000009,
  Privacy1797840000010,
  SignIn1797840000011,
  Languages1797840000012,
  Imports1797840000013,
  Traces1797840000014,
  ErasedSellers1797840000015,
  Trust1797840000016,
  ScansAndKeys1797840000017,
  ImportRemarks1797840000018,
  CheckRuns1797840000019,
  Sanctions1797840000020,
  PhraseKeys1797840000021,
  MessagesAndAppeals1797840000022,
];
