import { convert } from '../src';
import { api, dataOf, operation } from './api';

const MERGE = { to: 'discriminator' };

/** `ship` inherits the document's security, and `cancel` has its own. */
const orders = (inherited, own = 'admin') =>
  api(
    {
      '/orders#ship': { post: operation('ship') },
      '/orders#cancel': { post: operation('cancel', { security: [{ [own]: [] }] }) },
    },
    { security: [{ [inherited]: [] }] },
  );
const merged = convert(orders('token'), MERGE).text;
const securityOf = (text) => dataOf(text).paths['/orders'].post.security;

test("converting again takes in a change of the document's security", () => {
  expect(convert(merged, MERGE).changed).toBe(false);
  const edited = merged.replace(/^security:\n {2}- token/m, 'security:\n  - oauth');
  expect(securityOf(convert(edited, MERGE).text)).toEqual([{ oauth: [] }, { admin: [] }]);
  expect(securityOf(convert(edited, { ...MERGE, strip: true }).text)).toEqual([{ oauth: [] }, { admin: [] }]);
});

test.each([
  ['token', orders('renamed')],
  ['admin', orders('token', 'renamed')],
])('the scheme %s can be renamed everywhere', (name, source) => {
  expect(convert(merged.replaceAll(name, 'renamed'), { undo: true }).text).toBe(source);
});

test('a list that someone has edited is not merged again', () => {
  const data = dataOf(merged);
  data.paths['/orders'].post.security.push({ partner: [] });
  expect(convert(JSON.stringify(data), MERGE).changed).toBe(false);
});
