import { textEntries } from '../../../data/chunk';
import type { Dataset } from '../../../data/dataset';
import { Dictionary } from '../../../data/dictionary';
import { byteLength } from '../../../values/encoding';
import { hasMissingValues } from '../../../values/missing';
import { foldName } from '../../../values/names';
import { UserError } from '../../../values/user-error';
import { isNumeric, newVariableId, withWidth, type Variable } from '../../../values/variable';

/** The width that a string variable needs for its values in another encoding. */
function widthIn(encoding: string, dataset: Dataset, variable: Variable): number {
  let { width } = variable;
  if (!width || encoding === dataset.dictionary.encoding) return width;
  dataset.blockLengths.forEach((_, block) => {
    const chunk = dataset.chunk(variable, block);
    if (chunk?.kind === 'text')
      for (const text of textEntries(chunk)) width = Math.max(width, byteLength(text, encoding));
  });
  return width;
}

function mergeVariables(first: Variable, later: Variable): Variable {
  if (isNumeric(first) !== isNumeric(later)) {
    throw new UserError(
      `"${first.name}" is numeric in one file and a string in another. Use RENAME to keep them apart.`,
    );
  }
  return {
    ...withWidth(first, Math.max(first.width, later.width)),
    label: first.label ?? later.label,
    valueLabels: first.valueLabels.size ? first.valueLabels : later.valueLabels,
    missing: hasMissingValues(first.missing) ? first.missing : later.missing,
  };
}

/** Every variable of some datasets, matched by name. Strings become as wide as the widest. */
export function mergedDictionary(datasets: readonly Dataset[]): Dictionary {
  const dictionaries = datasets.map((dataset) => dataset.dictionary);
  const [first] = dictionaries;
  const encoding = dictionaries.every((each) => each.encoding === first.encoding) ? first.encoding : 'UTF-8';
  const merged = new Map<string, Variable>();
  for (const dataset of datasets) {
    for (const original of dataset.dictionary.variables) {
      const variable = withWidth(original, widthIn(encoding, dataset, original));
      const known = merged.get(foldName(variable.name));
      // Copies of one dataset share ids, so only the first dataset's variables keep theirs.
      const id = dataset === datasets[0] ? variable.id : newVariableId();
      merged.set(foldName(variable.name), known ? mergeVariables(known, variable) : { ...variable, id });
    }
  }
  const weightNames = new Set(dictionaries.map(({ weight }) => weight && foldName(weight.name)));
  return Dictionary.of([...merged.values()], {
    ...first.properties,
    encoding,
    weightId: weightNames.size === 1 ? first.properties.weightId : undefined,
    filterId: undefined,
    splitIds: [],
    fileLabel: dictionaries.find((each) => each.properties.fileLabel)?.properties.fileLabel,
    documents: dictionaries.flatMap((each) => each.properties.documents),
  });
}
