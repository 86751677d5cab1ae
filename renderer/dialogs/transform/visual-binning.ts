import { dialog } from '../framework/dialog';
import { choice, custom, flag, section, text, variable, type DataContext } from '../framework/fields';
import { command, commands, listing, quote } from '../framework/syntax';
import { EXECUTE, freeName, namesFault, variableLabel } from '../preparation/new-names';
import { MOST_BINS, rangeLabel, type Bins } from './bins';

function targetOf({ source, name }: { source: string; name: string }, data: DataContext): string {
  return name.trim() || freeName(`${source}_binned`, data);
}

export default dialog({
  title: 'Visual Binning',
  summary: 'Groups the values of a scale variable into ordered categories, such as age groups.',
  command: 'RECODE',
  formWidth: 560,
  height: 800,
  fields: {
    source: variable('Variable to bin', { type: 'numeric' }),
    bins: custom<Bins>('Cut points', {
      initial: { variable: '', cuts: [], labels: [''] },
      component: () => import('./BinsField.svelte'),
    }),
    ...section('New variable', {
      name: text('Name', { placeholder: 'The old name with _binned' }),
      label: text('Label', { placeholder: 'The old label with (binned)' }),
      side: choice(
        'A value on a cut point goes in',
        { lower: 'The lower bin (≤)', upper: 'The upper bin (<)' },
        { menu: true },
      ),
      reverse: flag('Number the bins from the highest down'),
    }),
  },
  when: { bins: ({ source }) => source !== '' },
  fault(state, data) {
    const { variable: madeFor, cuts } = state.bins;
    if (madeFor !== state.source || cuts.length === 0) return 'Add at least one cut point.';
    return cuts.length >= MOST_BINS
      ? `There can be at most ${MOST_BINS} bins.`
      : namesFault([targetOf(state, data)], data);
  },
  syntax(state, data) {
    const {
      bins: { cuts, labels },
      side,
      reverse,
    } = state;
    const [source, name] = [data.lookup(state.source)!, targetOf(state, data)];
    const code = (bin: number): number => (reverse ? cuts.length + 1 - bin : bin + 1);
    // The first range that fits is used, so their order decides where a value on a cut point goes.
    const ranges =
      side === 'lower'
        ? [...cuts.map((cut, bin) => `(LO THRU ${cut}=${code(bin)})`), `(ELSE=${code(cuts.length)})`]
        : [...cuts.map((cut, bin) => `(${cut} THRU HI=${code(bin + 1)})`).reverse(), `(ELSE=${code(0)})`];
    return commands(
      listing(['RECODE', source.name], ['(MISSING=SYSMIS)', ...ranges, `INTO ${name}`]),
      variableLabel(name, state.label.trim() || `${source.label ?? source.name} (binned)`),
      listing(
        ['VALUE LABELS', name],
        labels.map((label, bin) => `${code(bin)} ${quote(label.trim() || rangeLabel(cuts, bin, side, source))}`),
      ),
      command(`FORMATS ${name} (F5.0)`),
      command(`VARIABLE LEVEL ${name} (ORDINAL)`),
      EXECUTE,
    );
  },
  cases: ({ source }) => ({ sources: [source] }),
});
