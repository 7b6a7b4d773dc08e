export interface Answer {
  /** 0 when no answer came, so that the request may or may not have taken effect. */
  status: number;
  body: any;
  headers: Headers;
}

export async function call(baseUrl: string, request: string, token?: string, body?: unknown): Promise<Answer> {
  const [method, path] = request.split(' ');
  const isForm = body instanceof FormData;
  try {
    const response = await fetch(baseUrl + path, {
      method,
      headers: {
        origin: baseUrl,
        ...(!isForm && { 'content-type': 'application/json' }),
        ...(token && { authorization: `Bearer ${token}` }),
      },
      body: body === undefined || isForm ? body : JSON.stringify(body),
      signal: AbortSignal.timeout(45_000),
    });
    return { status: response.status, body: await response.json(), headers: response.headers };
  } catch {
    return { status: 0, body: null, headers: new Headers() };
  }
}

export function business(slug: string) {
  return {
    businessName: `Shop ${slug}`,
    slug,
    businessEmail: `${slug}@shops.example.com`,
    businessPhone: '+1 555 0100',
    businessDescription: 'Bread and cakes.',
  };
}
