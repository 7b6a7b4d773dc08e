import express from 'express';
import pg from 'pg';
import { staffColumns } from '../../db/applications/applications.js';
import { detailStatement } from '../../db/applications/detail.js';
import { loopback } from '../../runtime/ports.js';

// The bare floor, in a process of its own: Express and one prepared statement, with no sign-in, headers or log.
const pool = new pg.Pool({ connectionString: process.argv[2], max: 10 });
const firstPage = `
  SELECT (SELECT sum(total)::int FROM tally WHERE subject = 'vendor_application') AS total, json_agg(item)::text AS items
  FROM (SELECT ${staffColumns} FROM vendor_application a ORDER BY created_at DESC, id DESC LIMIT 20) item`;

const server = express()
  .set('etag', false)
  .get('/admin/vendor/applications', async (_request, response) => {
    const [{ items, total }] = (await pool.query({ name: 'page', text: firstPage })).rows;
    response.type('json').send(`{"data":${items},"metadata":{"total":${total}}}`);
  })
  .get('/admin/vendor/applications/:id', async ({ params }, response) => {
    const [data] = (await pool.query({ name: 'detail', text: detailStatement, values: [params.id] })).rows;
    response.json({ data });
  })
  .listen(0, loopback, () => process.send!(server.address()!));
