// The ESLint rule that keeps imports within the layers of docs/architecture.md.
import { isBuiltin } from 'node:module';
import path from 'node:path';

const ROOT = path.resolve(import.meta.dirname, '..');
const ENGINE_ORDER =
  'values kernels numerics syntax output data files expressions runtime commands service api cli'.split(' ');

const isPure = (file) =>
  /^engine\/(kernels|values|numerics|syntax|output)\//.test(file) && !file.startsWith('engine/output/drivers');
const isProtocol = (file) => /^(engine\/service|main\/app)\/protocol\b/.test(file);
const engineRank = (file) => ENGINE_ORDER.indexOf(file.split('/')[1]);
const fromRoot = (file) => path.relative(ROOT, file).replaceAll(path.sep, '/');

function packageFault(from, name) {
  if (name === 'electron' && /^(engine|main|renderer)\//.test(from) && !from.startsWith('main/electron/')) {
    return 'Only main/electron may import Electron.';
  }
  if (isBuiltin(name) && (isPure(from) || from.startsWith('renderer/'))) {
    return 'This folder also runs in windows, which have no Node modules.';
  }
}

function fileFault(from, to, typeOnly) {
  if (from.startsWith('engine/')) {
    if (/^(main|renderer)\//.test(to)) return 'The engine knows nothing of the application around it.';
    if (to.startsWith('engine/') && engineRank(from) >= 0 && engineRank(to) > engineRank(from)) {
      return `Engine folders import only those before them: ${ENGINE_ORDER.join(', ')}.`;
    }
    if (isPure(from) && to.startsWith('engine/') && !isPure(to)) return 'A pure folder imports only pure folders.';
  }
  if (from.startsWith('renderer/') && /^(engine|main)\//.test(to) && !isPure(to) && !(isProtocol(to) && typeOnly)) {
    return 'The renderer imports only pure engine folders and protocol types.';
  }
  if (from.startsWith('main/') && to.startsWith('renderer/')) return 'Main does not import the renderer.';
  if (from.startsWith('main/app/') && /^main\/(electron|browser)\//.test(to)) return 'main/app serves any shell.';
}

export const layers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const from = fromRoot(context.filename);
    const check = (node) => {
      const name = node.source?.value;
      if (typeof name !== 'string') return;
      const typeOnly = node.importKind === 'type' || node.exportKind === 'type';
      const message = name.startsWith('.')
        ? fileFault(from, fromRoot(path.resolve(path.dirname(context.filename), name)), typeOnly)
        : packageFault(from, name);
      if (message) context.report({ node, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
