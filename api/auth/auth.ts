import type { IncomingHttpHeaders } from 'node:http';
import { type Auth as BetterAuth, betterAuth, type BetterAuthOptions, type BetterAuthPlugin } from 'better-auth';
import { admin, organization } from 'better-auth/plugins';
import type { DataSource } from 'typeorm';
import { type LiveSession, liveSessionFinder } from '../../db/accounts/sessions.js';
import { poolOf } from '../../db/database.js';
import type { Logger } from '../../runtime/logger.js';
import type { Settings } from '../../runtime/settings/settings.js';
import { accessControl, roles } from './access.js';
import { addressChange } from './accounts/address-change.js';
import { addresses } from './accounts/addresses.js';
import { bearerTokens, tokenMarks } from './accounts/bearer-tokens.js';
import { rememberLanguages } from './accounts/languages.js';
import { passwordReset } from './accounts/password-reset.js';
import { endReplacedPasswords, passwordOptions, withoutPasswords } from './accounts/passwords.js';
import { sessionTokenIn } from './accounts/session-token.js';
import { verificationOptions, verifyOnlyForHolder } from './accounts/verification.js';
import { requireVerifiedEmail } from './accounts/verified-only.js';
import type { FindCaller } from './caller.js';
import { logThrough } from './logging.js';
import { oidcSignIn } from './oidc/oidc.js';
import { trustedOriginsOf } from './origins.js';
import { codeGuards } from './two-factor/codes.js';
import { requireStaffTwoFactor } from './two-factor/staff.js';
import { secondFactor } from './two-factor/two-factor.js';
import { activeVendor } from './vendors/active-vendor.js';
import { invitationGuards } from './vendors/invitations.js';
import { teamGuards, teamOptions } from './vendors/teams.js';

export type Auth = BetterAuth & {
  /** In one prepared statement, since `getSession` is most of a read's cost. It only ever admits, and never refuses. */
  findSessionByToken(headers: IncomingHttpHeaders): Promise<LiveSession | undefined>;
};

export interface AuthDependencies {
  settings: Settings;
  source: DataSource;
  logger: Logger;
}

export const authPath = '/api/auth';

/** Set by our own server from `request.ip`, over whatever the client sent. */
export const clientAddressHeader = 'x-client-address';

/** Better-Auth would log a mail that could not be queued, and tell the caller that it is on its way. */
const reportMailFailures: BetterAuthPlugin = {
  id: 'report-mail-failures',
  init: () => ({ context: { runInBackgroundOrAwait: async (task: unknown) => void (await task) } }),
};

export function createAuth({ settings, source, logger }: AuthDependencies): Auth {
  const db = source.manager;
  const { signIn } = settings;
  const marks = tokenMarks(db, settings.authSecret);
  const findCaller: FindCaller = async (headers) => {
    const found = headers && (await auth.api.getSession({ headers, query: { disableRefresh: true } }));
    return found ? { ...found.user, ...found.session } : null;
  };

  const auth: BetterAuth = betterAuth<BetterAuthOptions>({
    appName: 'vendor-onboarding',
    baseURL: settings.publicUrl + authPath,
    secret: settings.authSecret,
    database: poolOf(source),
    trustedOrigins: trustedOriginsOf(settings),
    telemetry: { enabled: false },
    logger: logThrough(logger),
    // Better-Auth's limits live in one process's memory. Ours are in api/http/rate-limits.ts.
    rateLimit: { enabled: false },
    // Otherwise Better-Auth prints unexpected errors to the console, with the rows that they quote.
    onAPIError: { throw: true, ...(signIn.oidc && { errorURL: `${settings.publicUrl}/app/sign-in` }) },
    account: {
      // Better-Auth would store the provider's tokens again at each sign-in.
      updateAccountOnSignIn: false,
      // Better-Auth would link any number of the provider's users to one account. We link in oidc/linking.ts.
      accountLinking: { disableImplicitLinking: true },
    },
    verification: { storeIdentifier: 'hashed' },
    advanced: {
      // Set explicitly, because NODE_ENV=test would turn both checks off.
      disableOriginCheck: false,
      disableCSRFCheck: false,
      useSecureCookies: settings.publicUrl.startsWith('https:'),
      // The state cookie lasts the ten minutes that a sign-in may take. Better-Auth's default is five.
      cookies: { state: { attributes: { maxAge: 600 } } },
      ipAddress: { ipAddressHeaders: [clientAddressHeader] },
      database: {
        joins: true,
        // Better-Auth would remember a schema mismatch that it saw before `migrate` had run. A test catches drift instead.
        validateSchema: false,
        // Better-Auth's default silently cuts members, invitations and their counts off at 100 rows.
        defaultFindManyLimit: 10_000,
      },
    },
    emailAndPassword: passwordOptions,
    emailVerification: verificationOptions(db),
    plugins: [
      addresses(db),
      addressChange(db, settings),
      passwordReset(db),
      // The order matters: drop a session whose password was replaced, ask for the second factor, then hand out a token.
      signIn.password ? endReplacedPasswords(db, findCaller) : withoutPasswords,
      ...(signIn.oidc ? [oidcSignIn({ db, oidc: signIn.oidc, logger })] : []),
      secondFactor(settings),
      bearerTokens(marks),
      codeGuards(db, settings, findCaller),
      ...(signIn.requireStaffTwoFactor ? [requireStaffTwoFactor(findCaller)] : []),
      ...(signIn.requireVerifiedEmail ? [requireVerifiedEmail(findCaller)] : []),
      verifyOnlyForHolder(findCaller),
      admin({ ac: accessControl, roles, adminRoles: ['superAdmin'] }),
      organization(teamOptions(db)),
      teamGuards(db, findCaller),
      invitationGuards(db, findCaller),
      activeVendor(db, findCaller),
      rememberLanguages(db, settings.languages),
      reportMailFailures,
    ],
  });

  const findLiveSession = liveSessionFinder(db);
  async function findSessionByToken(headers: IncomingHttpHeaders): Promise<LiveSession | undefined> {
    const { secret, authCookies } = await auth.$context;
    const token = await sessionTokenIn(headers, { ...marks, secret, cookieName: authCookies.sessionToken.name });
    return token ? findLiveSession(token) : undefined;
  }
  return { ...auth, findSessionByToken };
}
