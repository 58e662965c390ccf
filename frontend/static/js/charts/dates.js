// A chart's times as dates, if its shop has a start.
import { figure } from './canvas.js';

export const DAY = 86_400_000;

// The plant's clock has no zone, so it travels as UTC.
const dayFormat = new Intl.DateTimeFormat('en-GB', { weekday: 'short', day: 'numeric', month: 'short', timeZone: 'UTC' });
const yearFormat = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });
const clock = new Intl.DateTimeFormat('en-GB', { timeStyle: 'short', timeZone: 'UTC' });

export const day = (millis) => dayFormat.format(millis).replace(',', '');
export const dayOfYear = (millis) => yearFormat.format(millis);

/** On the wall clock, a time is its date. In shop time, work that ends as a shift does ends in that shift, and work that begins then begins in the next. */
export function moment(time, { isOnTheWall, shifts, millisPerUnit }, { isEnd = false, between = ' ' } = {}) {
  const written = (millis) => day(millis) + between + clock.format(millis);
  if (isOnTheWall) {
    return written(time);
  }
  const shift = shifts.findLast((each) => (isEnd && time > 0 ? each.time < time - 1e-9 : each.time <= time + 1e-9));
  return shift ? written(shift.millis + 1000 * Math.round(((time - shift.time) * millisPerUnit) / 1000)) : figure(time);
}

/** A tick of the wall clock, on two lines: a weekday or an hour over its date, or a date over its year. */
export function tick(millis, needsYear) {
  const [weekday, ...date] = day(millis).split(' ');
  if (millis % DAY !== 0) {
    return `${clock.format(millis)}\n${date.join(' ')}`;
  }
  return needsYear ? `${date.join(' ')}\n${new Date(millis).getUTCFullYear()}` : `${weekday}\n${date.join(' ')}`;
}
