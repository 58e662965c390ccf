// A box for each policy, above its cumulative curve, on one axis.
import { amount, dashes, figure, mount, rowAxis, tooltip, valueAxis } from './canvas.js';

const ROW_HEIGHT = 30;
const CURVES_HEIGHT = 220;

export function draw(element, data) {
  const boxesHeight = ROW_HEIGHT * data.policies.length;
  mount(element, boxesHeight + CURVES_HEIGHT + 75, (theme, width) => {
    const longestLabel = Math.max(...data.policies.map((policy) => policy.label.length));
    const left = Math.min(width / 3, Math.max(70, 20 + 7 * longestLabel));
    const range = visibleRange(data.policies);
    const name = data.unit ? `${data.measure} (${data.unit})` : data.measure;
    return {
      grid: [
        { left, right: 20, top: 5, height: boxesHeight, outerBoundsMode: 'none' },
        { left, right: 20, top: boxesHeight + 25, height: CURVES_HEIGHT, outerBoundsMode: 'none' },
      ],
      xAxis: [
        valueAxis(theme, { ...range, axisLabel: { show: false } }),
        valueAxis(theme, { ...range, gridIndex: 1, name, axisLabel: { showMinLabel: range.min === 0, showMaxLabel: false } }),
      ],
      yAxis: [
        rowAxis(theme, data.policies.map((policy) => policy.label), left),
        valueAxis(theme, {
          gridIndex: 1,
          max: 100,
          name: 'replications at or below',
          nameGap: 45,
          axisLabel: { formatter: '{value}%' },
        }),
      ],
      tooltip: { formatter: (item) => describe(data.policies[item.seriesIndex === 0 ? item.dataIndex : item.seriesIndex - 1], data.unit) },
      series: [boxes(data.policies, theme), ...data.policies.map((policy, row) => curve(policy, dashes(data.policies, row)))],
    };
  });
}

/** One freak replication must not squeeze all the others into a corner. */
function visibleRange(policies) {
  const least = Math.min(...policies.map((policy) => policy.percentiles[0]));
  const most = Math.max(...policies.map((policy) => Math.max(policy.percentiles[98], policy.mean)));
  const margin = 0.05 * (most - least || most || 20);
  return { min: least < most / 3 ? 0 : Math.max(0, least - margin), max: most + margin };
}

function boxes(policies, theme) {
  return {
    type: 'custom',
    data: policies.map((policy, row) => [policy.mean, row]),
    renderItem(item, api) {
      const { percentiles, mean, colour } = policies[item.dataIndex];
      const x = (value) => api.coord([value, item.dataIndex])[0];
      const y = api.coord([mean, item.dataIndex])[1];
      const line = (x1, y1, x2, y2, stroke, lineDash) => ({ type: 'line', shape: { x1, y1, x2, y2 }, style: { stroke, lineDash, lineWidth: 2.5 } });
      const [low, first, median, third, high] = [5, 25, 50, 75, 95].map((percent) => x(percentiles[percent]));
      const diamond = [[x(mean) - 5, y], [x(mean), y - 5], [x(mean) + 5, y], [x(mean), y + 5]];
      return {
        type: 'group',
        children: [
          line(low, y, high, y, colour, dashes(policies, item.dataIndex)),
          { type: 'rect', shape: { x: first, y: y - 9, width: Math.max(2, third - first), height: 18, r: 3 }, style: { fill: colour } },
          line(median, y - 10, median, y + 10, theme.text),
          { type: 'polygon', shape: { points: diamond }, style: { fill: theme.surface, stroke: theme.text } },
        ],
      };
    },
  };
}

function curve(policy, type) {
  return {
    type: 'line',
    xAxisIndex: 1,
    yAxisIndex: 1,
    data: policy.percentiles.map((value, percent) => [value, percent]),
    symbolSize: 10,
    itemStyle: { opacity: 0 },
    lineStyle: { color: policy.colour, width: 2.5, type },
  };
}

function describe({ label, mean, percentiles }, unit) {
  const between = (low, high) => `${figure(percentiles[low])} to ${amount(percentiles[high], unit)}`;
  return tooltip(label, [
    `Mean ${amount(mean, unit)}, median ${figure(percentiles[50])}`,
    `Middle half: ${between(25, 75)}`,
    `Nine in ten: ${between(5, 95)}`,
    `All: ${between(0, 100)}`,
  ]);
}
