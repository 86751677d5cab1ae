<!-- A list that is typed straight down: there is always a blank line at its end, and Enter goes to the next field. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { tick, untrack } from 'svelte';
  import { editText, quoted } from '../../../engine/values/cell-text';
  import type { Value } from '../../../engine/values/value';
  import { dataset } from '../../frame/dataset.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { confirm } from '../../ui/overlays.svelte';
  import { cellContext } from '../edits';
  import ChangeDialog from './ChangeDialog.svelte';
  import type { PropertyDialogProps } from './property-dialog';
  import { readValue, sortedLabels } from './value-lists';

  interface Line {
    value: string;
    label: string;
  }

  let props: PropertyDialogProps = $props();
  const { variable, subject, apply, onclose } = untrack(() => props);
  const blank = (): Line => ({ value: '', label: '' });
  const isBlank = ({ value, label }: Line): boolean => !value && !label;
  const first = sortedLabels(variable).map(([value, label]) => ({
    value: editText(value, variable.print, dataset.formats),
    label,
  }));

  const lines = $state([...first, blank()]);
  const original = JSON.stringify(first);
  let faulty = $state<number>();
  let list: HTMLElement;

  const fields = (): HTMLInputElement[] => [...list.querySelectorAll('input')];

  function keepBlankLine(): void {
    faulty = undefined;
    if (!lines.length || !isBlank(lines.at(-1)!)) lines.push(blank());
  }

  function read(): Map<Value, string> {
    const entries: [Value, string][] = [];
    try {
      for (const [index, line] of lines.entries()) {
        if (isBlank(line)) continue;
        faulty = index;
        const value = readValue(line.value, variable, cellContext());
        if (!line.label.trim()) throw new Error(`${quoted(line.value)} has no label.`);
        if (entries.some(([other]) => other === value)) throw new Error(`${quoted(line.value)} has two labels.`);
        entries.push([value, line.label.trim()]);
      }
    } catch (error) {
      fields()[faulty! * 2].focus();
      throw error;
    }
    faulty = undefined;
    return new Map(entries);
  }

  /** Enter on the blank line is left to accept the dialog. */
  function onkeydown(event: KeyboardEvent, line: Line): void {
    const step = { Enter: isBlank(line) || event.ctrlKey || event.metaKey ? 0 : 1, ArrowDown: 2, ArrowUp: -2 }[
      event.key
    ];
    if (!step || event.isComposing) return;
    event.preventDefault();
    const all = fields();
    all[all.indexOf(event.target as HTMLInputElement) + step]?.focus();
  }

  /** Several lines, as from a codebook or two columns of a spreadsheet, each become a label. */
  function onpaste(event: ClipboardEvent, index: number): void {
    const text = event.clipboardData?.getData('text/plain').trim() ?? '';
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    const pasted = text.split(/\s*\n/).map((line) => {
      const [, value, label] = /^(.*?)\s*[\t=]\s*(.*)$/.exec(line) ?? /^\s*(\S*?)[.):]?(?:\s+(.*))?$/.exec(line)!;
      return { value, label: label ?? '' };
    });
    lines.splice(index, isBlank(lines[index]) ? 1 : 0, ...pasted);
    keepBlankLine();
  }

  async function remove(index: number): Promise<void> {
    lines.splice(index, 1);
    keepBlankLine();
    await tick();
    fields()[index * 2]?.focus();
  }

  async function oncancel(): Promise<void> {
    const isChanged = JSON.stringify(lines.filter((line) => !isBlank(line))) !== original;
    const buttons = [{ id: 'discard', label: 'Discard', variant: 'danger' } as const];
    const question = {
      title: 'Discard these labels?',
      message: 'Your changes to them have not been applied.',
      buttons,
    };
    if (!isChanged || (await confirm(question))) onclose();
  }
</script>

<ChangeDialog
  title="Value Labels of {subject}"
  width={500}
  height={480}
  change={() => apply({ valueLabels: read() })}
  {onclose}
  {oncancel}
>
  <div class="line titles" aria-hidden="true"><span>Value</span><span>Label</span></div>
  <div class="list" bind:this={list}>
    {#each lines as line, index (line)}
      {@const isLast = index === lines.length - 1}
      <div class="line">
        {#each ['value', 'label'] as const as field (field)}
          <input
            class="control"
            aria-label="{field === 'value' ? 'Value' : 'Label'} {index + 1}"
            aria-invalid={faulty === index}
            placeholder={isLast ? `New ${field}` : undefined}
            data-autofocus={isLast && field === 'value' ? '' : undefined}
            spellcheck="false"
            bind:value={() => line[field], (text) => ((line[field] = text), keepBlankLine())}
            onkeydown={(event) => onkeydown(event, line)}
            onpaste={(event) => onpaste(event, index)}
          />
        {/each}
        {#if !isLast}<IconButton icon={Trash} label="Remove label {index + 1}" onclick={() => remove(index)} />{/if}
      </div>
    {/each}
  </div>
  <p>Enter goes to the next field. A list of values and labels can be pasted.</p>
</ChangeDialog>

<style>
  .line {
    display: grid;
    flex: none;
    grid-template-columns: 104px minmax(0, 1fr) 28px;
    gap: 6px;
  }
  .titles {
    margin-bottom: -8px;
    font-weight: 500;
  }
  .list {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 6px;
    min-height: 0;
    margin: 0 -2px;
    padding: 2px;
    overflow-y: auto;
  }
  p {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
</style>
