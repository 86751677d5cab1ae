<script lang="ts">
  import Code from '../syntax/Code.svelte';
  import DefinitionList from './DefinitionList.svelte';
  import Usage from './Usage.svelte';

  const EXAMPLE = `* Compare the wellbeing of two groups.
GET FILE='survey.sav'.
COMPUTE score = MEAN(q1 TO q5).
T-TEST GROUPS=sex(1, 2)
  /VARIABLES=score.`;

  const SECTIONS = {
    Rules: [
      ['COMMAND ... .', 'A command starts on a new line and ends with a period, or before a blank line.'],
      ['/SUBCOMMAND', 'A slash starts each subcommand. The first may go without.'],
      ['FREQ', 'Case does not matter, and three letters of a keyword are enough if no other begins so.'],
      ["'text'", 'A string stands in single or double quotes. Double a quote to put it inside.'],
      ['* note.', 'A comment runs from a star to its period. Inside a command, write /* note */.'],
      ['q1 TO q5', 'These two variables and all that lie between them in the dataset.'],
    ],
    Operators: [
      ['+ - * / **', 'Arithmetic. Two stars raise to a power.'],
      ['= <> < <= > >=', 'Comparison, also written EQ, NE, LT, LE, GT and GE.'],
      ['AND OR NOT', 'Logic, also written &, | and ~.'],
    ],
    'Syntax modes': [
      ['Interactive', 'Only a period or a blank line ends a command.'],
      ['Batch', 'Every line that starts in the first column starts a command. Indent the lines that continue one.'],
      ['Auto', 'A line that starts in the first column starts a command if it begins with the name of one.'],
    ],
    'Notation in this reference': [
      ['KEYWORD', 'Type it as it stands.'],
      ['var_list', 'Put something of your own in its place.'],
      ['[part]', 'It may be left out.'],
      ['{one | other}', 'Choose one.'],
      ['part...', 'It may be repeated.'],
    ],
  };
</script>

<h2>Writing syntax</h2>
<p class="lead">
  Syntax is a record of an analysis that can be run again. The quickest way to learn it is to fill in a dialog and press
  Paste.
</p>
<div class="example"><Code text={EXAMPLE} /></div>
{#each Object.entries(SECTIONS) as [title, rows] (title)}
  <h3>{title}</h3>
  <DefinitionList rows={rows.map(([usage, summary]) => ({ usage, summary }))}>
    {#snippet term({ usage })}<Usage {usage} />{/snippet}
  </DefinitionList>
{/each}

<style>
  .lead {
    margin-top: var(--space-1);
    font-size: var(--text-large);
  }
  .example {
    margin-top: var(--space-4);
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--border-subtle);
    border-radius: var(--radius);
    background: var(--surface-chrome);
  }
</style>
