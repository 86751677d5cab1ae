// The window's typed link to main and, through it, to the engines. What is sent must be plain data: take
// `$state.snapshot` of reactive state first. A failed request rejects with an error whose message is fit to show.
import type { ParamsOf, ResultOf } from '../../engine/service/protocol/call';
import type { EngineRequests } from '../../engine/service/protocol/requests';
import type { Bridge, MainEvents, MainRequests } from '../../main/app/protocol/messages';
import type { Questions } from '../../main/app/protocol/questions';
import type { EngineCall } from '../../main/app/protocol/runs';

const bridge = (window as unknown as { ogive: Bridge }).ogive;
const listeners = new Map<string, Set<(payload: never) => void>>();
const answerers = new Map<string, (params: never) => unknown>();

bridge.connect({
  request: (name, params) => answerers.get(name)?.(params as never),
  event: (name, payload) => listeners.get(name)?.forEach((listener) => listener(payload as never)),
});

export function request<Name extends keyof MainRequests>(
  name: Name,
  params: ParamsOf<MainRequests[Name]>,
): Promise<ResultOf<MainRequests[Name]>> {
  return bridge.request(name, params) as Promise<ResultOf<MainRequests[Name]>>;
}

/** By default it goes to the window's own engine, or in other windows to that of the active dataset. */
export function callEngine<Name extends keyof EngineRequests>(
  name: Name,
  params: ParamsOf<EngineRequests[Name]>,
  engine?: EngineCall['engine'],
): Promise<ResultOf<EngineRequests[Name]>> {
  return request('engine.call', { name, params, engine }) as Promise<ResultOf<EngineRequests[Name]>>;
}

/** Gives the function that stops listening, so it suits `$effect(() => listen(...))`. */
export function listen<Name extends keyof MainEvents>(
  name: Name,
  listener: (payload: MainEvents[Name]) => void,
): () => void {
  const all = listeners.get(name) ?? new Set();
  listeners.set(name, all.add(listener));
  return () => all.delete(listener);
}

export function answer<Name extends keyof Questions>(
  name: Name,
  answerer: (params: ParamsOf<Questions[Name]>) => Promise<ResultOf<Questions[Name]>>,
): void {
  answerers.set(name, answerer);
}

export function pathOfFile(file: File): string | undefined {
  return bridge.pathOf(file);
}
