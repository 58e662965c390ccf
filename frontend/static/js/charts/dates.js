// A chart's working times as dates, if its shop has a start.
import { figure } from './canvas.js';

// The plant's clock has no zone, so it travels as UTC.
const day = new Intl.DateTimeFormat('en-GB', { weekday: 'short', day: 'numeric', month: 'short', timeZone: 'UTC' });
const clock = new Intl.DateTimeFormat('en-GB', { timeStyle: 'short', timeZone: 'UTC' });

/** Work that ends as a shift does ends in that shift, and work that begins then begins in the next. */
export function moment(time, { shifts, millisPerUnit }, { isEnd = false, between = ' ' } = {}) {
  const shift = shifts.findLast((each) => (isEnd && time > 0 ? each.time < time - 1e-9 : each.time <= time + 1e-9));
  if (!shift) {
    return figure(time);
  }
  const date = new Date(shift.millis + 1000 * Math.round(((time - shift.time) * millisPerUnit) / 1000));
  return day.format(date).replace(',', '') + between + clock.format(date);
}
