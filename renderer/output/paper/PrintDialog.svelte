<!-- The page set-up beside a preview that follows it. -->
<script lang="ts" module>
  import type { PageSetup } from '../../../engine/output/page-setup';
  import type { Scope } from './scope';

  export interface PrintChoice {
    readonly button: 'done' | 'pdf' | 'print';
    readonly setup: PageSetup;
    readonly scope: Scope;
  }
</script>

<script lang="ts">
  import { pageSetupFault } from '../../../engine/output/page-setup';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import RadioGroup from '../../ui/RadioGroup.svelte';
  import Section from '../format/Section.svelte';
  import type { Viewer } from '../model/viewer.svelte';
  import PagePreview from './PagePreview.svelte';
  import PageSetupForm from './PageSetupForm.svelte';
  import { documentIn, scopeChoices, selectedCount } from './scope';

  interface Props {
    viewer: Viewer;
    /** Whether it offers to print, or only sets the pages up. */
    prints: boolean;
    onclose: (choice?: PrintChoice) => void;
  }

  let { viewer, prints, onclose }: Props = $props();
  // svelte-ignore state_referenced_locally (results that arrive meanwhile must not undo the choices)
  let setup = $state.raw(viewer.document.pageSetup);
  let scope = $state<Scope>('all');
  const output = $derived({ ...documentIn(scope, viewer), pageSetup: setup });
  const disabled = $derived(pageSetupFault(setup) !== undefined);

  const finish = (button: PrintChoice['button']): void => void (disabled || onclose({ button, setup, scope }));
</script>

<Dialog
  title={prints ? 'Print Preview' : 'Page Setup'}
  width={940}
  height={720}
  flush
  onclose={() => onclose()}
  onsubmit={() => finish(prints ? 'print' : 'done')}
>
  <div class="panes">
    <div class="form">
      {#if prints}
        <Section title="What to Print">
          <RadioGroup
            label="What to print"
            hideLabel
            options={scopeChoices(selectedCount(viewer))}
            bind:value={scope}
          />
        </Section>
      {/if}
      <PageSetupForm {setup} onchange={(changed) => (setup = changed)} />
    </div>
    <PagePreview {output} />
  </div>
  {#snippet footer()}
    <Button onclick={() => onclose()}>Cancel</Button>
    {#if prints}<Button {disabled} onclick={() => finish('pdf')}>Save as PDF…</Button>{/if}
    <Button type="submit" variant="primary" {disabled}>{prints ? 'Print…' : 'OK'}</Button>
  {/snippet}
</Dialog>

<style>
  .form {
    flex: none;
    width: 256px;
    margin-top: -1px;
    padding: 0 var(--space-2);
    overflow: auto;
    border-right: 1px solid var(--border);
  }
</style>
