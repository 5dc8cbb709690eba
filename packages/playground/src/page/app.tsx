import { useEffect, useState } from 'preact/hooks';
import type { Job } from '../job';
import { Header } from './header';
import { useOpening } from './opening';
import { Workspace } from './workspace';

export function App({ start }: { start: Job }) {
  const [opened, setOpened] = useState({ source: start.source, count: 0 });
  const [settings, setSettings] = useState(start.settings);
  const { openFile, dragging, refusal } = useOpening((source) => open({ source, settings }));

  function open(job: Job): void {
    setOpened(({ count }) => ({ source: job.source, count: count + 1 }));
    setSettings(job.settings);
  }

  useEffect(() => void (document.title = `${opened.source.file} · oas-xform playground`), [opened]);

  return (
    <div class={dragging ? 'app dragging' : 'app'}>
      <Header start={start} current={opened.source} onOpen={open} onFile={openFile} />
      {refusal && (
        <p class="refusal" role="alert">
          {refusal}
        </p>
      )}
      {/* With a new key, the editors, their history and the typed request start afresh. */}
      <Workspace
        key={opened.count}
        opened={opened.source}
        settings={settings}
        onSettings={setSettings}
        onOpen={open}
      />
    </div>
  );
}
