<!-- An expression, typed or put together from the variable list, the operators and the functions. -->
<script lang="ts">
  import { onMount, tick } from 'svelte';
  import type { FunctionDeclaration } from '../../../engine/syntax/function-declaration';
  import { usePicker, type Slot } from '../components/picker.svelte';
  import type { CustomProps } from '../framework/fields';
  import { variablesIn, type ExpressionLook } from './expression';
  import FunctionBrowser from './FunctionBrowser.svelte';

  const OPERATORS = {
    '+': 'Plus',
    '-': 'Minus',
    '*': 'Times',
    '/': 'Divided by',
    '**': 'To the power of',
    '=': 'Equal to',
    '<>': 'Not equal to',
    '<': 'Less than',
    '<=': 'At most',
    '>': 'Greater than',
    '>=': 'At least',
    AND: 'Both hold',
    OR: 'Either holds',
    NOT: 'Does not hold',
  };

  let { label, value, onchange, data, placeholder, optional }: CustomProps<string> & ExpressionLook = $props();
  const id = $props.id();
  const picker = usePicker();
  let element: HTMLElement;
  let box: HTMLTextAreaElement;
  let wantsFunctions = $state(false);

  /** Puts the caret between the two parts. */
  async function write(head: string, tail: string): Promise<void> {
    onchange(head + tail);
    await tick();
    box.focus();
    box.setSelectionRange(head.length, head.length);
  }

  /** Replaces the selection, or encloses it if there is a `closer`. */
  function insert(text: string, closer = ''): Promise<void> {
    const { selectionStart: start, selectionEnd: end } = box;
    const before = value.slice(0, start);
    const gap = /[^\s(]$/.test(before) ? ' ' : '';
    return write(before + gap + text + (closer && value.slice(start, end)), closer + value.slice(end));
  }

  /** After an argument of a function, variables are further arguments. */
  function insertNames(list: string): Promise<void> {
    const [before, after] = [value.slice(0, box.selectionStart).trimEnd(), value.slice(box.selectionEnd)];
    const followsArgument = /\w\([^()]*\w$/.test(before) && !/\b(AND|OR|NOT|TO)$/i.test(before);
    return followsArgument && after.startsWith(')') ? write(`${before}, ${list}`, after) : insert(list);
  }

  function insertFunction({ name, parameters }: Pick<FunctionDeclaration, 'name' | 'parameters'>): Promise<void> {
    return parameters.length ? insert(`${name}(`, ')') : insert(name);
  }

  const slot: Slot = {
    rules: { shared: true },
    isFull: false,
    get element() {
      return element;
    },
    get names() {
      return variablesIn(value, data);
    },
    add: (variables) => void insertNames(variables.map(({ name }) => name).join(', ')),
  };

  onMount(() => {
    box.setSelectionRange(value.length, value.length);
    return picker.register(slot);
  });

  function ondrop(event: DragEvent): void {
    if (!picker.drag) return;
    event.preventDefault();
    slot.add(picker.drag.variables);
    picker.drag = undefined;
  }
</script>

<div class="expression" bind:this={element} onfocusin={() => (picker.active = slot)}>
  <div class="heading">
    <label for={id}>{label}</label>
    {#if optional}
      <button type="button" aria-expanded={wantsFunctions} onclick={() => (wantsFunctions = !wantsFunctions)}>
        {wantsFunctions ? 'Hide functions' : 'Functions and operators'}
      </button>
    {/if}
  </div>
  <textarea
    {id}
    class="control"
    rows={optional ? 2 : 3}
    spellcheck="false"
    {placeholder}
    bind:this={box}
    bind:value={() => value, onchange}
    ondragover={(event) => picker.drag && event.preventDefault()}
    {ondrop}></textarea>
  {#if !optional || wantsFunctions}
    <div class="operators" role="group" aria-label="Operators">
      {#each Object.entries(OPERATORS) as [sign, meaning] (sign)}
        <button type="button" tabindex="-1" title={meaning} onclick={() => insert(`${sign} `)}>{sign}</button>
      {/each}
      <button type="button" tabindex="-1" title="Parentheses" onclick={() => insert('(', ')')}>( )</button>
    </div>
    <FunctionBrowser oninsert={insertFunction} />
  {/if}
</div>

<style>
  .expression {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }
  .heading {
    display: flex;
    justify-content: space-between;
    margin-bottom: -2px;
    font-weight: 600;
  }
  .heading button {
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    font-size: var(--text-small);
    font-weight: 500;
  }
  textarea {
    height: auto;
    padding: 6px var(--space-2);
    font-family: var(--font-mono);
    font-variant-ligatures: none;
    resize: vertical;
  }
  textarea::placeholder {
    font-family: var(--font-ui);
  }
  .operators {
    display: flex;
    gap: 3px;
  }
  .operators button {
    flex: 1 1 auto;
    height: 24px;
    padding: 0 var(--space-1);
    border: 0;
    border-radius: var(--radius-small);
    background: var(--hover);
    font: var(--text-small) var(--font-mono);
    font-variant-ligatures: none;
    white-space: nowrap;
  }
  .operators button:hover {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
