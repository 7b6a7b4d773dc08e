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
import { usualTokenOf } from './accounts/session-token.js';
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
    // Its limits live in one process's memory. Ours are in api/http/rate-limits.ts.
    rateLimit: { enabled: false },
    // Otherwise it prints unexpected errors, with the rows that they quote, to the console.
    onAPIError: { throw: true, ...(signIn.oidc && { errorURL: `${settings.publicUrl}/app/sign-in` }) },
    account: {
      // It would store the provider's tokens again at each sign-in.
      updateAccountOnSignIn: false,
      // It would let any number of the provider's users into one account. Ours is in oidc/linking.ts.
      accountLinking: { disableImplicitLinking: true },
    },
    verification: { storeIdentifier: 'hashed' },
    advanced: {
      // Said outright, because NODE_ENV=test would turn both checks off.
      disableOriginCheck: false,
      disableCSRFCheck: false,
      useSecureCookies: settings.publicUrl.startsWith('https:'),
      // As long as the sign-in that it belongs to, where Better-Auth gives it half that.
      cookies: { state: { attributes: { maxAge: 600 } } },
      ipAddress: { ipAddressHeaders: [clientAddressHeader] },
      database: {
        joins: true,
        // Its schema check would remember a mismatch seen before `migrate` had run. A test catches drift instead.
        validateSchema: false,
        // It would silently cut a team, its invitations and the count behind their limit off at 100 rows.
        defaultFindManyLimit: 10_000,
      },
    },
    emailAndPassword: passwordOptions,
    emailVerification: verificationOptions(db),
    plugins: [
      addresses(db),
      addressChange(db, settings),
      passwordReset(db),
      // In this order: a late session is dropped, then one that is left is challenged, and only then is a token handed out.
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
    const token = await usualTokenOf(headers, { ...marks, secret, cookieName: authCookies.sessionToken.name });
    return token ? findLiveSession(token) : undefined;
  }
  return { ...auth, findSessionByToken };
}
