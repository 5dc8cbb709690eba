import { convert } from '../src';
import { api, operation } from './api';

const DRAFT = `${api({ '/clock#Wind': { post: operation('wind') } })}  /clock#Halt:\n`;

test.each([
  'discriminator',
  'versions',
  'array',
  'query',
  'x-ms-paths',
  'dot-segments',
  'media-type',
  'templates',
])('a key that has no value yet comes back from %s', (to) =>
  expect(convert(convert(DRAFT, { to }).text, { to: 'fragment' }).text).toBe(DRAFT),
);
