import { draftOf, withEdit } from '../src/drafts/draft';
import { Shelf } from '../src/drafts/shelf';

/** A `Storage` whose items are its own enumerable properties, as in a browser. */
class FakeStorage {
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, value) {
    this[key] = value;
  }
  removeItem(key) {
    Reflect.deleteProperty(this, key);
  }
}

const tabOn = (local, session = new FakeStorage()) =>
  new Shelf({ local: () => local, session: () => session } as never, 'page');

const example = () =>
  draftOf({ source: { file: 'a.yaml', text: 'old' }, settings: { to: [] } }, { startedFrom: 'an example' });

const textsIn = (local) =>
  tabOn(local)
    .listWith(example())
    .map(({ source }) => source.text)
    .sort();

test('only an edited document is stored, and only as long as it is edited', () => {
  const [local, draft] = [new FakeStorage(), example()];
  const shelf = tabOn(local);
  const edited = withEdit(draft, 'a.yaml', 'new');
  const stored = [draft, edited, withEdit(edited, 'a.yaml', 'old')].map((each) => {
    shelf.put(each);
    return textsIn(local);
  });
  expect(stored).toEqual([[], ['new'], []]);
});

test('two tabs that edit one document each keep their text, and each reloads its own', () => {
  const local = new FakeStorage();
  tabOn(local).put(withEdit(example(), 'a.yaml', 'shared'));
  const tabs = ['left', 'right'].map((name) => {
    const session = new FakeStorage();
    const shelf = tabOn(local, session);
    return { name, session, shelf, draft: shelf.listWith(example())[0] };
  });
  for (const round of [1, 2])
    for (const { name, shelf, draft } of tabs) shelf.put(withEdit(draft, 'a.yaml', `${name} ${round}`));
  expect(textsIn(local)).toEqual(['left 2', 'right 2']);
  expect(tabs.map(({ session }) => tabOn(local, session).reopen().source.text)).toEqual([
    'left 2',
    'right 2',
  ]);
});

test('what else is in the storage is passed over', () => {
  const local = Object.assign(new FakeStorage(), {
    'oas-xform:draft:a': '{',
    'oas-xform:draft:b': 'null',
    c: '{}',
  });
  expect(textsIn(local)).toEqual([]);
});

test('in a browser that forbids storage, edits stay in the page and are reported', () => {
  const forbidden = () => {
    throw new Error('SecurityError');
  };
  const shelf = new Shelf({ local: forbidden, session: forbidden }, 'page');
  shelf.put(withEdit(example(), 'a.yaml', 'new'));
  expect(shelf.hasUnstoredEdits).toBe(true);
  expect(shelf.listWith(example())).toMatchObject([{ source: { text: 'new' } }]);
  expect(shelf.reopen()).toBeUndefined();
});
