import { draftOf, isEdited, isOwn, newId, type Draft } from './draft';

/** Each edited draft has a key of its own in `localStorage`, so that tabs do not write over each other's lists. */
const DRAFT_PREFIX = 'oas-xform:draft:';
/** In `sessionStorage`: what this tab has open, for a reload. */
const TAB_KEY = 'oas-xform:tab';

/** A browser may throw as soon as its storage is named, so each is given as a function. */
export interface Storages {
  local(): Storage;
  session(): Storage;
}

type TabState = { page: string; key?: string | undefined; draft?: Draft };

/** Storage can be full or forbidden, and can hold anything. Returns undefined in those cases. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const isWhole = (draft: Partial<Draft> | undefined): draft is Draft =>
  typeof draft?.source?.text === 'string' && Array.isArray(draft.settings?.to) && Boolean(draft.originals);

/** The user's own documents. All stay until the page is closed, and the edited ones stay in the browser after that. */
export class Shelf {
  private readonly drafts = new Map<string, Draft>();
  /** By the id of a draft: its key in the storage, and what this tab last read or wrote there. */
  private readonly stored = new Map<string, { key: string; json: string }>();
  private readonly refused = new Set<string>();

  /** `page` tells this page from another that the tab showed before, such as one that was made again. */
  constructor(
    private readonly storages: Storages,
    private readonly page: string,
  ) {
    const entries = attempt(() => Object.entries<string>(storages.local())) ?? [];
    for (const [key, json] of entries.filter(([name]) => name.startsWith(DRAFT_PREFIX))) {
      const draft = attempt(() => JSON.parse(json) as Partial<Draft>);
      if (!isWhole(draft)) continue;
      const id = key.slice(DRAFT_PREFIX.length);
      this.drafts.set(id, { ...draft, id });
      this.stored.set(id, { key, json });
    }
  }

  /** The newest first. `current` is listed as it is now, which may be ahead of what has been put here. */
  listWith(current: Draft): Draft[] {
    const all = new Map(this.drafts).set(current.id, current);
    return [...all.values()].filter(isOwn).sort((a, b) => (a.id < b.id ? 1 : -1));
  }

  /** Whether there are edits that the browser would not store. */
  get hasUnstoredEdits(): boolean {
    return this.refused.size > 0;
  }

  /** Returns what this tab had open before it was reloaded. */
  reopen(): Draft | undefined {
    const tab = attempt(() => JSON.parse(this.storages.session().getItem(TAB_KEY) ?? '') as TabState);
    if (tab?.page !== this.page) return undefined;
    if (tab.key !== undefined) return this.drafts.get(tab.key.slice(DRAFT_PREFIX.length));
    return isWhole(tab.draft) ? draftOf(tab.draft, { ...tab.draft, id: newId() }) : undefined;
  }

  /** Keeps a draft, as the one that this tab has open. */
  put(draft: Draft): void {
    if (isEdited(draft)) this.store(draft);
    else this.forget(draft);
    if (isOwn(draft)) this.drafts.set(draft.id, draft);

    const key = this.refused.has(draft.id) ? undefined : this.stored.get(draft.id)?.key;
    const tab: TabState = key === undefined ? { page: this.page, draft } : { page: this.page, key };
    // If the new state is too large, the old one must not come back in its place.
    attempt(() => this.storages.session().removeItem(TAB_KEY));
    attempt(() => this.storages.session().setItem(TAB_KEY, JSON.stringify(tab)));
  }

  forget({ id }: Draft): void {
    const key = this.keyOf(id);
    if (key !== undefined) attempt(() => this.storages.local().removeItem(key));
    for (const collection of [this.drafts, this.stored, this.refused]) collection.delete(id);
  }

  /** Returns the key under which a draft is stored, unless another tab has changed what is there. */
  private keyOf(id: string): string | undefined {
    const known = this.stored.get(id);
    const isAsLeft = known && attempt(() => this.storages.local().getItem(known.key)) === known.json;
    return isAsLeft ? known.key : undefined;
  }

  private store(draft: Draft): void {
    const json = JSON.stringify({ ...draft, id: undefined });
    this.refused.delete(draft.id);
    if (this.stored.get(draft.id)?.json === json) return;
    const key = this.keyOf(draft.id) ?? DRAFT_PREFIX + newId();
    try {
      this.storages.local().setItem(key, json);
      this.stored.set(draft.id, { key, json });
    } catch {
      this.refused.add(draft.id);
    }
  }
}
