import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { afterWorkingTime, boundsOf } from '../../domain/calendar.js';
import { parseDuration } from '../../domain/duration.js';
import { parseConfiguration } from '../../runtime/settings/settings.js';
import { useApp } from '../support/app.js';

const dayIn = (timeZone: string, time = Date.now()) => new Date(time).toLocaleDateString('sv', { timeZone });
const zone = 'Pacific/Kiritimati';
const daysOff = [0, 1, 2].map((ahead) => dayIn(zone, Date.now() + ahead * 86_400_000));
const app = useApp({ TIME_ZONE: zone, HOLIDAYS: daysOff.join(), REVIEW_ESCALATE_AFTER: '1d' });

const calendarOf = (env: Record<string, string>) => parseConfiguration(env).calendar;
const berlin = calendarOf({ TIME_ZONE: 'Europe/Berlin', WORKING_DAYS: 'mon-fri', HOLIDAYS: '2026-12-25,2027-01-01' });
const everyDay = calendarOf({ TIME_ZONE: 'Europe/Berlin' });
const santiago = calendarOf({ TIME_ZONE: 'America/Santiago', WORKING_DAYS: 'sun-thu' });

test.each([
  ['over a weekend', berlin, '2026-12-04T10:00+01:00', '2d', '2026-12-08T10:00+01:00'],
  ['over a holiday', berlin, '2026-12-24T10:00+01:00', '1d', '2026-12-28T10:00+01:00'],
  ['from a day off', berlin, '2026-12-05T15:00+01:00', '2d', '2026-12-09T00:00+01:00'],
  ['by the local day', berlin, '2026-12-04T23:30Z', '1h', '2026-12-07T01:00+01:00'],
  ['in hours over a weekend', berlin, '2026-12-04T22:00+01:00', '4h', '2026-12-07T02:00+01:00'],
  ['into summer time', berlin, '2027-03-26T10:00+01:00', '1d', '2027-03-29T10:00+02:00'],
  ['out of summer time', berlin, '2026-10-23T10:00+02:00', '36h', '2026-10-26T22:00+01:00'],
  ['to an hour that is skipped', everyDay, '2027-03-27T02:30+01:00', '1d', '2027-03-28T03:30+02:00'],
  ['from an hour that comes twice', everyDay, '2026-10-25T02:30+01:00', '10m', '2026-10-25T02:40+01:00'],
  ['from a midnight that is skipped', santiago, '2026-09-04T12:00-04:00', '1h', '2026-09-06T02:00-03:00'],
])('a deadline counts working time %s', (_name, calendar, start, length, due) => {
  expect(afterWorkingTime(Date.parse(start), parseDuration(length)!, calendar)).toEqual(new Date(due));
});

test('a deadline is later than its start, and on a working day', () => {
  const start = fc.integer({ min: Date.parse('2026-01-01'), max: Date.parse('2028-01-01') });
  const isOnWorkingDay = (at: number, length: number) => {
    const due = afterWorkingTime(at, length, berlin).getTime();
    const day = dayIn(berlin.timeZone, due);
    return due > at && new Date(day).getUTCDay() % 6 !== 0 && !berlin.holidays.includes(day);
  };
  fc.assert(fc.property(start, fc.integer({ min: 1, max: 9 * 86_400_000 }), isOnWorkingDay), { seed: 16 });
});

test('the day on which the clocks go back has 25 hours', () => {
  expect(boundsOf('2026-10-25', 'Europe/Berlin')).toEqual({
    from: new Date('2026-10-24T22:00Z'),
    until: new Date('2026-10-25T23:00Z'),
  });
});

test('days may be named in any case, in full or as a range, and an abbreviated zone is refused', () => {
  expect(calendarOf({ WORKING_DAYS: 'Sunday - Tue, THURS' }).workingDays).toEqual(['mon', 'tue', 'thu', 'sun']);
  for (const bad of [{ TIME_ZONE: 'BST' }, { WORKING_DAYS: ',' }, { WORKING_DAYS: 'mo' }, { HOLIDAYS: '2027-02-30' }])
    expect(() => calendarOf(bad)).toThrow(`${Object.keys(bad)[0]}: expected`);
});

test("an application is due by the marketplace's calendar, and stats count it on the day of the zone asked for", async () => {
  const application = await app.apply();
  const { dueAt } = await app.reviewer.must(app.reviewer.get(`/admin/vendor/applications/${application.id}`));
  expect(Date.parse(dueAt)).toBe(boundsOf(daysOff[2], zone).until.getTime() + 86_400_000);

  const { reviewedAt } = await app.reviewer.must(app.reviewer.approve(application));
  for (const timeZone of [zone, 'Pacific/Pago_Pago']) {
    const stats = await app.reviewer.must(app.reviewer.get(`/admin/vendor/stats?days=3&timeZone=${timeZone}`));
    expect(stats.decisionsPerDay.filter(({ approved }) => approved)).toMatchObject([
      { date: dayIn(timeZone, Date.parse(reviewedAt)), approved: 1 },
    ]);
  }
  for (const path of ['/admin/vendor/stats', '/admin/vendors', '/admin/vendors/export'])
    expect((await app.reviewer.get(`${path}?timeZone=Mars/Olympus`)).message).toMatch(/^timeZone: .*Europe\/Berlin/);
});
