import { dialog } from '../framework/dialog';
import { choice, flag, flags, newName, number, section, variables } from '../framework/fields';
import { after, command, sub, words } from '../framework/syntax';

export default dialog({
  title: 'Rank Cases',
  summary: 'Saves the rank of each case, or scores that follow from it, in new variables.',
  command: 'RANK',
  fields: {
    variables: variables('Variables', { type: 'numeric' }),
    groups: variables('Within groups of', { min: 0, categorical: true }),
    order: choice('Give rank 1 to', { A: 'Smallest value', D: 'Largest value' }),
    ...section('Rank types', {
      types: flags(
        'Rank types',
        {
          RANK: 'Rank',
          NTILES: 'Equal groups (ntiles)',
          RFRACTION: 'Fractional rank',
          PERCENT: 'Percentile rank',
          PROPORTION: 'Proportion estimate',
          NORMAL: 'Normal score',
          SAVAGE: 'Savage score',
          N: 'Sum of case weights',
        },
        ['RANK'],
        { required: true },
      ),
      parts: number('Number of groups', 4, { integer: true, min: 1 }),
      fraction: choice(
        'Proportion formula',
        { BLOM: 'Blom', TUKEY: 'Tukey', RANKIT: 'Rankit', VW: 'Van der Waerden' },
        { menu: true },
      ),
      name: newName('New name (optional)', { optional: true }),
    }),
    ...section('Ties and options', {
      ties: choice(
        'Equal values get',
        {
          MEAN: 'Their mean rank',
          LOW: 'Their lowest rank',
          HIGH: 'Their highest rank',
          CONDENSE: 'Ranks without gaps',
        },
        { menu: true },
      ),
      userMissing: flag('Rank user-missing values too'),
      print: flag('List the new variables in the output', true),
    }),
  },
  when: {
    parts: ({ types }) => types.includes('NTILES'),
    fraction: ({ types }) => types.includes('PROPORTION') || types.includes('NORMAL'),
    name: ({ types, variables }) => types.length === 1 && variables.length === 1,
  },
  syntax: (state) =>
    command(
      ['RANK', sub('VARIABLES', state.variables, `(${state.order})`, after('BY', state.groups))],
      state.types.map((type) => words(type === 'NTILES' ? `NTILES(${state.parts})` : type, after('INTO', state.name))),
      sub('TIES', state.ties),
      state.fraction !== 'BLOM' && sub('FRACTION', state.fraction),
      state.userMissing && 'MISSING=INCLUDE',
      !state.print && 'PRINT=NO',
    ),
  cases: ({ variables, groups }) => ({ sources: [...groups, ...variables] }),
});
