// Pages come from our own scheme, and can reach nothing else: no network, no navigation, no windows, no devices.
import { app, protocol, session } from 'electron';
import { pageHeaders, readPageFile } from '../app/installation';

const SCHEME = 'ogive';
const PAGE_FOLDER = `${SCHEME}://app/`;
export const PAGE_URL = `${PAGE_FOLDER}index.html`;

/** For copying charts. Pasting arrives as an event, which needs no permission. */
const ALLOWED_PERMISSION = 'clipboard-sanitized-write';
const LOCAL_ADDRESS = new RegExp(`^(${SCHEME}|devtools|blob|data):`);

/** Must run before the application is ready. */
export function restrictApplication(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
  app.on('session-created', (created) => {
    // The spell checker would download its dictionaries.
    created.setSpellCheckerEnabled(false);
    created.setSpellCheckerLanguages([]);
  });
}

export function restrictSession(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionCheckHandler((_contents, permission) => permission === ALLOWED_PERMISSION);
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(permission === ALLOWED_PERMISSION),
  );
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !LOCAL_ADDRESS.test(url) }));
  defaultSession.on('will-download', (event) => event.preventDefault());
  protocol.handle(SCHEME, async ({ url }) => {
    const name = url.startsWith(PAGE_FOLDER) ? new URL(url).pathname.slice(1) : '';
    const content = await readPageFile(name);
    return content ? new Response(content, { headers: pageHeaders(name) }) : new Response('', { status: 404 });
  });
}
