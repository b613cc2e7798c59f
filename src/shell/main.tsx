import { HashRouter, Route } from '@solidjs/router';
import { lazy } from 'solid-js';
import { render } from 'solid-js/web';
import '~/ui/styles/theme.css';
import { App } from './App';
import { Home } from './Home';
import { receiveFromSystem } from './launch';
import { NotFound } from './NotFound';
import { startOffline } from './offline';
import { ToolRoute } from './ToolRoute';

const Settings = lazy(() => import('./settings/Settings'));

function start() {
  // With explicit links, every anchor navigates natively and so fires `hashchange`, which `ToolRoute` relies on.
  render(
    () => (
      <HashRouter root={App} explicitLinks>
        <Route path="/" component={Home} />
        <Route path="/tool/:id" component={ToolRoute} />
        <Route path="/settings" component={Settings} />
        <Route path="*" component={NotFound} />
      </HashRouter>
    ),
    document.body,
  );

  startOffline();
  receiveFromSystem();
  setTimeout(
    () =>
      void import('~/workers/spilled-files').then(
        ({ removeLeftOvers }) => removeLeftOvers(),
        () => undefined,
      ),
    1000,
  );
}

// public/browser-check.js has run by now.
if (!document.getElementById('too-old')) start();
