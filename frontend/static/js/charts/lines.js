// A line for each policy through its means, with a 95% interval at each.
import { amount, dashes, figure, mount, tooltip, valueAxis } from './canvas.js';

const HEIGHT = 330;
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond'];
const CAP = 7;

export function draw(element, data) {
  const x = (step) => data.numbers[step] ?? step;
  mount(element, HEIGHT, (theme) => ({
    grid: { left: 64, right: 28, top: 40, bottom: 48 },
    legend: { type: 'scroll', top: 0, textStyle: { color: theme.text }, pageTextStyle: { color: theme.muted } },
    xAxis: stepAxis(theme, data, x),
    yAxis: valueAxis(theme, { nameGap: 48, name: `mean ${data.measure}${data.unit ? ` (${data.unit})` : ''}` }),
    series: data.policies.flatMap((policy, row) => {
      const points = policy.points.toSorted((one, other) => x(one.step) - x(other.step));
      const describe = (point) => tooltip(policy.label, [
        `${data.across}: ${data.steps[point.step]}`,
        `Mean ${amount(point.mean, data.unit)}`,
        point.interval && `95% interval ${figure(point.interval.low)} to ${figure(point.interval.high)}`,
      ]);
      const shared = { name: policy.label, itemStyle: { color: policy.colour } };
      return [
        {
          ...shared,
          type: 'line',
          data: points.map((point) => [x(point.step), point.mean]),
          symbol: SYMBOLS[row % SYMBOLS.length],
          symbolSize: 7,
          lineStyle: { width: 2, type: dashes(data.policies, row) },
          tooltip: { formatter: (item) => describe(points[item.dataIndex]) },
        },
        { ...shared, ...errorBars(points.filter((point) => point.interval), x, policy.colour) },
      ];
    }),
  }));
}

/** Labelled at the steps themselves, so that no label suggests one and a half machines. */
function stepAxis(theme, data, x) {
  const places = data.steps.map((label, step) => x(step));
  const [least, most] = [Math.min(...places), Math.max(...places)];
  const margin = 0.08 * (most - least || 10);
  return valueAxis(theme, {
    name: data.across,
    min: least - margin,
    max: most + margin,
    splitLine: { show: false },
    axisLine: { show: false, onZero: false },
    axisLabel: { customValues: places, formatter: (value) => data.steps[places.indexOf(value)] ?? '' },
  });
}

function errorBars(points, x, stroke) {
  return {
    type: 'custom',
    silent: true,
    encode: { x: 0, y: [1, 2] },
    data: points.map(({ step, interval }) => [x(step), interval.low, interval.high]),
    renderItem(item, api) {
      const [[middle, low], [, high]] = [1, 2].map((end) => api.coord([api.value(0), api.value(end)]));
      const line = (x1, y1, x2, y2) => ({ type: 'line', shape: { x1, y1, x2, y2 }, style: { stroke, lineWidth: 1.5 } });
      const cap = (y) => line(middle - CAP, y, middle + CAP, y);
      return { type: 'group', children: [line(middle, low, middle, high), cap(low), cap(high)] };
    },
  };
}
