import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { expect, test } from '@jest/globals';
import { drainable } from '../../api/drain.js';

test('a stop answers the running request, and does not wait for a connection that never sent one', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  const drain = drainable(server);
  await once(server, 'listening');
  const { port } = server.address() as { port: number };
  const silent = connect(port, '127.0.0.1').resume();
  await once(server, 'connection');
  const answer = fetch(`http://127.0.0.1:${port}`);
  const [, response] = await once(server, 'request');

  const stopped = Promise.all([drain(), once(silent, 'close')]);
  response.end('whole');
  expect(await (await answer).text()).toBe('whole');
  await stopped;
}, 20_000);
