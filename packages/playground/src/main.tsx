import { render } from 'preact';
import { Shelf } from './drafts/shelf';
import type { Job } from './job';
import { App } from './page/app';
import './style/base.css';
import './style/page.css';
import './style/editor.css';
import './style/routing.css';

// `oas-xform playground` writes its document and flags here.
const given = document.getElementById('start')?.textContent || '{}';

function checksumOf(text: string): string {
  let sum = 0;
  for (let at = 0; at < text.length; at++) sum = (Math.imul(sum, 31) + text.charCodeAt(at)) | 0;
  return String(sum);
}

const shelf = new Shelf({ local: () => localStorage, session: () => sessionStorage }, checksumOf(given));
const root = document.body.appendChild(document.createElement('div'));
render(<App given={JSON.parse(given) as Partial<Job>} shelf={shelf} />, root);
