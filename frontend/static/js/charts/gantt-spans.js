// Stretches of time, each [from, to]. A list of them is in order, and none overlaps another.

export const lengthOf = (spans) => spans.reduce((sum, [from, to]) => sum + to - from, 0);

/** The parts of the spans that lie between two times. */
export function within(spans, from, to) {
  let first = 0;
  for (let last = spans.length; first < last; ) {
    const middle = (first + last) >> 1;
    [first, last] = spans[middle][1] <= from ? [middle + 1, last] : [first, middle];
  }
  const found = [];
  for (let index = first; index < spans.length && spans[index][0] < to; index++) {
    found.push([Math.max(from, spans[index][0]), Math.min(to, spans[index][1])]);
  }
  return found;
}

/** What is left of the spans outside the gaps. */
export function without(spans, gaps) {
  return spans.flatMap(([from, to]) => {
    const edges = [from, ...within(gaps, from, to).flat(), to];
    return edges.flatMap((edge, index) => (index % 2 === 0 && edges[index + 1] > edge ? [[edge, edges[index + 1]]] : []));
  });
}

/** The parts that lie between two shares of the spans' whole length. */
export function portion(spans, fromShare, toShare) {
  const length = lengthOf(spans);
  let passed = 0;
  return spans.flatMap(([from, to]) => {
    const part = [from + Math.max(0, fromShare * length - passed), Math.min(to, from + toShare * length - passed)];
    passed += to - from;
    return part[1] > part[0] ? [part] : [];
  });
}
