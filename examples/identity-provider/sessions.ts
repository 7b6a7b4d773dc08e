import { randomBytes } from 'node:crypto';
import type { CheckRequest } from './requests.js';

/** What a provider keeps while it waits for the seller. */
export interface Session extends CheckRequest {
  /** Whoever has it can answer the check, so it follows from nothing that the seller or anyone else knows. */
  token: string;
}

export interface Sessions {
  /** Gives the session that this request already has, or else a new one. */
  open(request: CheckRequest): Session;
  find(token: string): Session | undefined;
  end(session: Session): void;
}

/** In memory. A real program keeps them in a table whose key is `checkId`. */
export function createSessions(): Sessions {
  const byCheckId = new Map<string, Session>();
  const byToken = new Map<string, Session>();
  return {
    open(request) {
      const session = byCheckId.get(request.checkId) ?? { ...request, token: randomBytes(32).toString('base64url') };
      byCheckId.set(session.checkId, session);
      byToken.set(session.token, session);
      return session;
    },
    find: (token) => byToken.get(token),
    end({ checkId, token }) {
      byCheckId.delete(checkId);
      byToken.delete(token);
    },
  };
}
