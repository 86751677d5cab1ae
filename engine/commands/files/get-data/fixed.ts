import type { Dataset } from '../../../data/dataset';
import { DatasetBuilder } from '../../../data/dataset-builder';
import { Dictionary } from '../../../data/dictionary';
import { cellReader, dictionaryOf } from '../../../files/table/cell-reader';
import { detectColumns } from '../../../files/table/detect-columns';
import { Faults } from '../../../files/table/faults';
import { ColumnProfile } from '../../../files/table/profile';
import type { Session } from '../../../runtime/session';
import { format, variableWidthOf } from '../../../values/format';
import { outputFormatFor } from '../../../values/format-spec';
import { createVariable, type Variable } from '../../../values/variable';
import { DataFile } from '../../data-io/reading/data-file';
import { fixedParser, type FixedField } from '../../data-io/reading/fixed-parser';
import type { DeclaredVariable, Request } from './parse';
import { dataWarnings, detectionOptions, type Source } from './source';

/** The columns say how much is read, and the format how it is shown. An AUTO field is read as text first. */
function fieldOf({ name, format: declared, place }: DeclaredVariable): FixedField {
  const { record, start, width } = place!;
  const input = format(declared?.type ?? 'A', width, declared?.decimals);
  const stringWidth = variableWidthOf(input);
  const variable = createVariable(name, stringWidth, { print: outputFormatFor(stringWidth ? input : declared!) });
  return { variable, format: input, record, column: start + 1 };
}

/** Replaces the text of the AUTO fields by what the detector makes of it. */
function withDetectedFormats(dataset: Dataset, request: Request, session: Session, title: string): Dataset {
  const { variables } = dataset.dictionary;
  const automatic = variables.filter((_, i) => !request.variables![i].format);
  const lineOf = (row: number): number => (request.firstCase ?? 1) + row * (request.recordCount ?? 1);
  const profiles = automatic.map((variable) => {
    const profile = new ColumnProfile();
    dataset.strings(variable).forEach((text, row) => profile.addText(text, lineOf(row)));
    return profile;
  });
  const detected = detectColumns(
    profiles,
    automatic.map(({ name }) => name),
    [],
    detectionOptions(request, session, 'line'),
  );
  for (const { text } of detected.notes) session.note(text);
  const options = {
    formats: { ...session.settings.formats, decimal: detected.decimal },
    missingWords: detected.missingWords,
  };
  const faults = new Faults(dataWarnings(session), (line) => `Line ${line} of ${title}`);
  const replaced = new Map<Variable, Variable>();
  const entries = automatic.flatMap((text, i) => {
    const column = { name: text.name, ...detected.formats[i], isDetected: true };
    if (column.format.type === 'A') return [];
    const read = cellReader(column, options);
    const values = Float64Array.from(dataset.strings(text), (cell, row) => {
      const result = read(cell);
      if (typeof result === 'object') faults.add(lineOf(row), result.kind, result.message);
      return typeof result === 'number' ? result : NaN;
    });
    replaced.set(text, dictionaryOf([column]).variables[0]);
    return [[replaced.get(text)!, values] as const];
  });
  faults.finish();
  const dictionary = dataset.dictionary.withVariables(variables.map((variable) => replaced.get(variable) ?? variable));
  return dataset.withDictionary(dictionary).withValues(entries);
}

export function readFixed(request: Request, session: Session): Source {
  const { handle, firstCase = 1, caseLimit = Infinity, decimal } = request;
  const fields = request.variables!.map(fieldOf);
  const layout = { fields, recordCount: (request.recordCount ??= fields.at(-1)!.record) };
  const file = new DataFile(session, handle, request.encoding);
  const declared = Dictionary.of(
    fields.map(({ variable }) => variable),
    { encoding: session.settings.encoding },
  );
  const dictionary = file.fitStrings(declared);
  function read(limit: number): Dataset {
    const builder = new DatasetBuilder(dictionary);
    const reader = file.open();
    const { formats } = session.settings;
    builder.progress = () => reader.records.progress();
    try {
      session.changeSettings({ formats: { ...formats, decimal: decimal ?? formats.decimal } });
      reader.skipRecords(firstCase - 1);
      const readCase = fixedParser(layout, reader, builder, dictionary);
      for (let count = 0; count < Math.min(limit, caseLimit) && readCase(); count++) builder.endCase();
    } finally {
      session.changeSettings({ formats });
      reader.close();
    }
    return builder.finish();
  }
  const hasAuto = request.variables!.some((variable) => !variable.format);
  if (hasAuto) return withDetectedFormats(read(Infinity), request, session, file.title);
  return handle ? read(Infinity) : { dictionary, file, read };
}
