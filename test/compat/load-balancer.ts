/** Sends each request to the next API in turn. */
export function createLoadBalancer(urls: string[]) {
  const inRotation = new Set(urls);
  const inFlight = new Set<Promise<Response>>();
  let turn = 0;

  return {
    async route(request: Request): Promise<Response> {
      const body = request.body ? await request.text() : undefined;
      const origin = [...inRotation][turn++ % inRotation.size];
      const { pathname, search } = new URL(request.url);
      const { method, headers } = request;
      if (headers.has('origin')) headers.set('origin', origin);
      const response = fetch(origin + pathname + search, { method, headers, body });
      inFlight.add(response);
      return response.finally(() => inFlight.delete(response));
    },

    /** Takes one API out of the rotation while `act` runs, once its requests have been answered. */
    async without(url: string, act: () => Promise<unknown>): Promise<void> {
      inRotation.delete(url);
      await Promise.allSettled(inFlight);
      await act();
      inRotation.add(url);
    },
  };
}
