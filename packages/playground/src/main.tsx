import { render } from 'preact';
import { FIRST_EXAMPLE } from './examples';
import type { Job } from './job';
import { App } from './page/app';
import './style/base.css';
import './style/page.css';
import './style/editor.css';
import './style/routing.css';

// `oas-xform playground` writes its document and flags here.
const given = JSON.parse(document.getElementById('start')?.textContent || '{}') as Partial<Job>;

const root = document.body.appendChild(document.createElement('div'));
render(<App start={{ ...FIRST_EXAMPLE, ...given }} />, root);
