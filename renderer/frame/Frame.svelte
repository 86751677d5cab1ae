<!-- What surrounds every window's content: title, theme, menus, shortcuts, dropped files, questions and notices. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import { confirm, notify, notifyFailure, prompt, showDialog } from '../ui/overlays.svelte';
  import Overlays from '../ui/Overlays.svelte';
  import AboutDialog from './AboutDialog.svelte';
  import { ownActionStates, registerActions, runAction } from './actions.svelte';
  import { answer, listen, pathOfFile, request } from './bridge';
  import { DATASET_ACTIONS } from './dataset-actions';
  import { dataset, followedDataset } from './dataset.svelte';
  import FileChooser from './FileChooser.svelte';
  import { chooseAction, handleShortcut } from './keyboard';
  import { clipboardCommand } from './native';
  import PreferencesDialog from './PreferencesDialog.svelte';
  import { currentTheme } from './theme.svelte';
  import { windowState } from './window-state.svelte';

  let { content: Content }: { content: Component } = $props();

  registerActions({
    'edit.cut': { run: () => clipboardCommand('cut') },
    'edit.copy': { run: () => clipboardCommand('copy') },
    'edit.paste': { run: () => clipboardCommand('paste') },
    'preferences.open': { run: () => showDialog(PreferencesDialog, {}) },
    'palette.open': { run: async () => (await import('../dialogs/palette/open-palette')).openPalette() },
    'import.open': { run: async (file) => (await import('../import/open-assistant')).openAssistant(String(file)) },
    'help.about': { run: () => showDialog(AboutDialog, {}) },
    ...(windowState.kind === 'dataset' ? DATASET_ACTIONS : {}),
  });
  answer('ask.confirm', confirm);
  answer('ask.text', prompt);
  answer('ask.file', (choice) => showDialog(FileChooser, { choice }));
  listen('actions.chosen', ({ action, argument }) => chooseAction(action, argument));
  listen('window.notice', ({ severity, text, offer }) =>
    notify(severity, text, offer && { label: offer.label, run: () => runAction(offer.action, offer.argument) }),
  );

  // Compared as text, so that main hears only of real changes.
  const actionStates = $derived(JSON.stringify(ownActionStates()));
  $effect(() => void request('actions.report', new Map(JSON.parse(actionStates))));
  $effect(() => void dataset.follow(followedDataset()));
  $effect.pre(() => void (document.documentElement.dataset.theme = currentTheme()));

  const title = $derived(
    windowState.kind === 'start' ? 'Ogive' : `${windowState.dirty ? '• ' : ''}${windowState.title} – Ogive`,
  );

  const isOpening = $derived(
    windowState.datasets.some(({ window, progress }) => window === windowState.id && progress?.task === 'Opening'),
  );

  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  /** Caught on the way down, so that an editor under the pointer does not take the file for text. */
  function openDropped(event: DragEvent): void {
    if (!hasFiles(event)) return;
    event.preventDefault();
    event.stopPropagation();
    const paths = [...event.dataTransfer!.files].flatMap((file) => pathOfFile(file) ?? []);
    if (paths.length > 0) void request('files.open', paths);
    else notify('note', 'A browser does not tell where a dropped file lies. Open it with File > Open.');
  }

  /** A browser's tab can be closed without main being asked. */
  function warnOfUnsavedWork(event: BeforeUnloadEvent): void {
    const isConnected = !document.getElementById('app')?.inert;
    if (windowState.shell === 'browser' && windowState.dirty && isConnected) event.preventDefault();
  }
</script>

<svelte:head><title>{title}</title></svelte:head>
<svelte:window
  onkeydown={handleShortcut}
  ondragover={(event) => hasFiles(event) && event.preventDefault()}
  ondropcapture={openDropped}
  onbeforeunload={warnOfUnsavedWork}
  onunhandledrejection={(event) => notifyFailure(event.reason)}
/>

<div class="frame">
  {#if windowState.shell === 'browser'}
    {#await import('./MenuBar.svelte') then { default: MenuBar }}<MenuBar />{/await}
  {/if}
  <main aria-busy={isOpening}>
    <h1 class="visually-hidden">{windowState.title}</h1>
    {#if windowState.fault}
      {@const { message, remedy } = windowState.fault}
      <div class="fault screen-only">
        <Banner severity="error">
          {message}
          {#snippet actions()}
            {#if remedy}<Button onclick={() => runAction(remedy.action)}>{remedy.label}</Button>{/if}
          {/snippet}
        </Banner>
      </div>
    {/if}
    <Content />
  </main>
</div>
<Overlays />

<style>
  @media screen {
    .frame,
    main {
      display: flex;
      flex: 1;
      flex-direction: column;
      min-height: 0;
    }
    .frame {
      height: 100%;
    }
  }
  .fault {
    border-bottom: 1px solid var(--border);
    --banner-radius: 0;
  }
</style>
