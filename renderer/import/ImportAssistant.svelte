<!-- Shows how a text file or a spreadsheet will be read, lets that be changed, and makes the GET DATA that does it. -->
<script lang="ts">
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import { untrack } from 'svelte';
  import { runAction } from '../frame/actions.svelte';
  import { request } from '../frame/bridge';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { fileNameOf } from '../ui/text';
  import ImportResult from './ImportResult.svelte';
  import { ImportPlan } from './import-plan.svelte';
  import ImportOptions from './ImportOptions.svelte';

  let { file, onclose }: { file: string; onclose: () => void } = $props();
  const plan = new ImportPlan(untrack(() => file));
  const title = $derived(fileNameOf(file));
  let refusal = $state<string>();
  let isImporting = $state(false);
  let resets = $state(0);

  /** A field that is still being edited counts, so this waits for the engine. */
  async function finalSyntax(): Promise<string | undefined> {
    await plan.settled;
    return plan.syntax;
  }

  async function accept(): Promise<void> {
    if (isImporting) return;
    isImporting = true;
    try {
      const syntax = await finalSyntax();
      if (!syntax) return;
      const { errors, stopped, messages } = await request('files.import', { file, syntax });
      if (errors === 0 && !stopped) onclose();
      else refusal = messages.find(({ severity }) => severity === 'error')?.text;
    } finally {
      isImporting = false;
    }
  }

  async function paste(): Promise<void> {
    const syntax = await finalSyntax();
    if (!syntax) return;
    await request('syntax.paste', syntax);
    onclose();
  }

  function reset(): void {
    plan.reset();
    refusal = undefined;
    resets++;
  }

  const showHelp = (): Promise<void> => runAction('help.command', 'GET DATA');

  /** Enter in a field shows the effect of what was typed, and does not yet import. */
  function onkeydown(event: KeyboardEvent): void {
    const { key, target } = event;
    if (key === 'F1') void showHelp();
    if (key !== 'Enter') return;
    if (target instanceof HTMLInputElement) {
      event.preventDefault();
      target.blur();
      target.focus();
    }
    if (event.ctrlKey || event.metaKey) void accept();
  }
</script>

<Dialog title="Import {title}" width={1240} height={760} flush {onclose} onsubmit={accept}>
  <div class="panes" role="presentation" tabindex="-1" data-autofocus {onkeydown}>
    {#if plan.inspection}
      <div class="options">
        {#key resets}<ImportOptions {plan} inspection={plan.inspection} />{/key}
      </div>
    {/if}
    <ImportResult {plan} onrefuse={(why) => (refusal = why)} />
  </div>
  {#snippet footer()}
    <Button variant="quiet" icon={CircleHelp} onclick={showHelp}>Help</Button>
    <p role="status">{refusal}</p>
    <Button disabled={Object.keys(plan.overrides).length === 0} onclick={reset}>Reset</Button>
    <Button onclick={onclose}>Cancel</Button>
    <Button disabled={!plan.syntax || isImporting} onclick={paste}>Paste</Button>
    <Button type="submit" variant="primary" disabled={!plan.syntax || isImporting}>OK</Button>
  {/snippet}
</Dialog>

<style>
  .options {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: 9px;
    width: 296px;
    padding: var(--space-3) 20px;
    overflow: auto;
    border-right: 1px solid var(--border);
  }
  p {
    flex: 1;
    color: var(--danger);
    font-size: var(--text-small);
    text-align: right;
  }
</style>
