import type { Page } from './types.js';

/** Every item from the query's page on. Rows that are added or leave the list meanwhile can shift the later pages. */
export async function* everyItem<Item, Query extends { limit?: number; offset?: number }>(
  list: (query: Query) => Promise<Page<Item>>,
  query: Query,
): AsyncGenerator<Item> {
  for (let next = { limit: 100, ...query }; ;) {
    const { data, metadata } = await list(next);
    yield* data;
    if (!metadata.hasMore) return;
    next = { ...next, offset: metadata.offset + metadata.limit };
  }
}
