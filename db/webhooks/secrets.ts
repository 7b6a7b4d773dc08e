/** The old secrets of `w` that are still in their overlap, newest first. The newest has columns of its own. */
export const oldSecrets = `ARRAY(
  SELECT secret FROM jsonb_array_elements(
    jsonb_build_object('sealed', w.previous_sealed_secret, 'expiresAt', w.previous_secret_expires_at) || w.older_secrets
  ) secret WHERE (secret ->> 'expiresAt')::timestamptz > now())`;
