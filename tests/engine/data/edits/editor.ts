// An engine that is edited as a window would edit it, through the checked requests.
import { Dataset } from '../../../../engine/data/dataset';
import { Dictionary } from '../../../../engine/data/dictionary';
import { defaultEnvironment } from '../../../../engine/runtime/environment';
import { dispatch } from '../../../../engine/service/dispatch';
import { Engine } from '../../../../engine/service/engine';
import { WINDOW_HANDLERS } from '../../../../engine/service/handlers/registry';
import { History } from '../../../../engine/service/history';
import type { Value } from '../../../../engine/values/value';
import type { Variable } from '../../../../engine/values/variable';

export function datasetOf(columns: [Variable, Value[]][], blockLengths = [columns[0][1].length]) {
  return new Dataset(Dictionary.of(), blockLengths).withValues(
    columns.map(([variable, values]) => [variable, variable.width ? values : Float64Array.from(values)]),
  );
}

export const cells = (top: number, left: number, height = 1, width = 1) => ({
  top,
  left,
  bottom: top + height,
  right: left + width,
});

export function editorOf(dataset = new Dataset(Dictionary.of())) {
  // The constructor would start the thread that runs commands, which edits never use.
  const fields = { history: new History(), environment: defaultEnvironment(), locks: 0 };
  const engine: Engine = Object.assign(Object.create(Engine.prototype), fields);
  engine.history.reset({ dataset }, { changed: false });
  const call = (name: string, params?: unknown) => dispatch(WINDOW_HANDLERS, name, params, engine);
  return {
    engine,
    call,
    type: (row: number, column: number, text: string) => call('edit.type', { range: cells(row, column), text }),
    paste: (range, rows: Value[][], options = {}) =>
      call('edit.paste', { range, columns: rows[0].map((_, i) => ({ cells: rows.map((row) => row[i]) })), ...options }),
    change: (position: number, change, accept = false) =>
      call('edit.variables', { label: 'Change', changes: [{ position, ...change }], accept }),
    variable: (name: string) => engine.dataset.dictionary.lookup(name),
    values: () =>
      Object.fromEntries(
        engine.dataset.dictionary.variables.map((each) => [each.name, [...engine.dataset.values(each)]]),
      ),
  };
}
