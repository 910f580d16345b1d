import { messageOf } from '@dw2doc/core';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { start } from './state/start.js';
import './styles/index.css';
import { App } from './ui/frame/app.js';

const root = createRoot(document.getElementById('root') ?? document.body);

root.render(<p className="empty">Loading…</p>);
try {
  await start();
  root.render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
} catch (error) {
  root.render(
    <p className="empty" role="alert">
      The playground could not start: {messageOf(error)}. Check that it is still being served, and
      reload the page.
    </p>,
  );
}
