import type { Choices } from './choices';

/** Writes data the many ways that people do. It shares no code with the printer under test. */

const isObject = (value) => typeof value === 'object' && value !== null;
const PLAIN = /^[a-zA-Z/$][\w/$.+=~#{}-]*(?: [a-z]+)*$/;

function asYaml(data, c: Choices) {
  const step = c.of([2, 2, 4, 3]);
  const dashOffset = c.of([step, 0]);
  const dashWidth = step === 4 ? c.of([2, 4]) : 2;
  const padding = c.of([' ', '']);
  const quote = c.of(["'", '"']);
  const [flowEvery, commentEvery, aliasEvery] = [c.of([1e6, 3, 8]), c.of([1e6, 30, 8]), c.of([1e6, 1e6, 6])];
  const anchors = new Map();
  let comments = 0;
  let keepsBlankLines = false;

  const comment = () => `# note ${++comments}`;
  const lineEnd = () => `${c.once(commentEvery) ? `  ${comment()}` : ''}\n`;
  const lead = (indentation) => {
    const blank = c.once(commentEvery) && !keepsBlankLines ? '\n' : '';
    keepsBlankLines = false;
    return blank + (c.once(commentEvery) ? `${indentation}${comment()}\n` : '');
  };
  const scalar = (value, inFlow) => {
    if (typeof value !== 'string') return String(value);
    if (
      PLAIN.test(value) &&
      !/^(?:no|true|null)$/.test(value) &&
      !(inFlow && /[{}]/.test(value)) &&
      !c.once(20)
    )
      return value;
    return (quote === '"') !== c.once(20) || value.includes('\n')
      ? JSON.stringify(value)
      : `'${value.replaceAll("'", "''")}'`;
  };
  const flow = (value) => {
    if (!isObject(value)) return scalar(value, true);
    if (Array.isArray(value)) return `[${value.map(flow).join(', ')}]`;
    const entries = Object.entries(value).map(([key, inner]) => `${scalar(key, true)}: ${flow(inner)}`);
    return entries.length > 0 ? `{${padding}${entries.join(', ')}${padding}}` : '{}';
  };

  function entries(value, column, onDashLine, depth) {
    const indentation = ' '.repeat(column);
    const lines = Object.entries(value).map(([key, inner], index) => {
      const start = onDashLine && index === 0 ? '' : lead(indentation) + indentation;
      return (
        start +
        (Array.isArray(value) ? '-' : `${scalar(key, false)}:`) +
        block(inner, column, Array.isArray(value), depth + 1)
      );
    });
    const footer = c.once(commentEvery * 2) && !Array.isArray(value) ? `${indentation}${comment()}\n` : '';
    keepsBlankLines &&= footer === '';
    return lines.join('') + footer;
  }

  /** What follows a colon or a dash. */
  function block(value, column, inSequence, depth) {
    if (typeof value === 'string' && value.includes('\n') && !c.once(4)) {
      keepsBlankLines = value.endsWith('\n\n');
      return ` |${keepsBlankLines ? '+' : ''}\n${value.replace(/^(?=.)/gm, ' '.repeat(column + step))}`;
    }
    if (!isObject(value) || Object.keys(value).length === 0) return ` ${flow(value)}${lineEnd()}`;
    const identity = JSON.stringify(value);
    if (anchors.has(identity) && !c.once(3)) return ` *${anchors.get(identity)}${lineEnd()}`;
    const name = depth > 2 && !anchors.has(identity) && c.once(aliasEvery) ? `a${anchors.size}` : undefined;
    if (name) anchors.set(identity, name);
    const anchor = name ? ` &${name}` : '';
    if (depth > 1 && c.once(depth < 4 ? flowEvery * 6 : flowEvery)) {
      if (!Array.isArray(value) || !c.once(4)) return `${anchor} ${flow(value)}${lineEnd()}`;
      const items = value.map(
        (item, index) =>
          `${' '.repeat(column + step)}${flow(item)}${index < value.length - 1 ? ',' : ''}${lineEnd()}`,
      );
      return `${anchor} [\n${items.join('')}${' '.repeat(column)}]\n`;
    }
    if (inSequence && !name)
      return ' '.repeat(dashWidth - 1) + entries(value, column + dashWidth, true, depth);
    const offset = inSequence ? dashWidth : Array.isArray(value) ? dashOffset : step;
    return anchor + lineEnd() + entries(value, column + offset, false, depth);
  }

  return c.of(['', '---\n']) + entries(data, 0, false, 0);
}

export function layOut(data, c: Choices) {
  const text = c.once(5) ? `${JSON.stringify(data, null, c.of([2, 4, '\t', 0]))}\n` : asYaml(data, c);
  const ended = c.once(6) ? text.replace(/\n$/, '') : text;
  return c.once(6) ? ended.replaceAll('\n', '\r\n') : ended;
}
