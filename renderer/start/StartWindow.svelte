<script lang="ts">
  import FileInput from '@lucide/svelte/icons/file-input';
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import icon from '../../assets/icon.svg';
  import { runAction } from '../frame/actions.svelte';
  import { windowState } from '../frame/window-state.svelte';
  import Button from '../ui/Button.svelte';
  import { KIND_ICONS } from './kind-icons';
  import RecoveredWork from './RecoveredWork.svelte';
  import StartList from './StartList.svelte';

  const SHOWN_RECENT_FILES = 6;

  const recent = $derived(
    windowState.recentFiles.slice(0, SHOWN_RECENT_FILES).map(({ kind, name, folder, path }) => ({
      icon: KIND_ICONS[kind],
      title: name,
      detail: folder,
      open: () => runAction('file.openPath', path),
    })),
  );
  const samples = $derived(
    windowState.samples.map(({ title, description, file }) => ({
      icon: FlaskConical,
      title,
      detail: description,
      open: () => runAction('file.openSample', file),
    })),
  );
</script>

<div class="start">
  <div class="side">
    <img src={icon} alt="" width="72" height="72" />
    <p class="name">Ogive</p>
    <p class="motto">Statistics for SPSS data and syntax</p>
    <div class="buttons">
      <Button variant="primary" icon={FolderOpen} onclick={() => runAction('file.open')}>Open…</Button>
      <Button icon={FileInput} onclick={() => runAction('file.import')}>Import Data…</Button>
      <Button icon={KIND_ICONS.dataset} onclick={() => runAction('file.newData')}>New Data</Button>
      <Button icon={KIND_ICONS.syntax} onclick={() => runAction('file.newSyntax')}>New Syntax</Button>
    </div>
    {#if windowState.shell === 'electron'}<p class="small">Or drop a file on any window.</p>{/if}
    <p class="small version">Version {windowState.version}</p>
  </div>
  <div class="lists">
    {#if windowState.backups.length > 0}<RecoveredWork />{/if}
    <StartList heading="Recent files" items={recent} />
    <StartList heading="Sample data" items={samples} />
  </div>
</div>

<style>
  .start {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .side {
    display: flex;
    flex: 0 0 290px;
    flex-direction: column;
    align-items: center;
    padding: 56px var(--space-6) var(--space-4);
    overflow: auto;
    border-right: 1px solid var(--border);
    background: var(--surface-chrome);
  }
  .name {
    margin-top: var(--space-3);
    font-size: var(--text-title);
    font-weight: 650;
    letter-spacing: -0.01em;
  }
  .motto,
  .small {
    color: var(--text-muted);
  }
  .small {
    font-size: var(--text-small);
  }
  .buttons {
    display: grid;
    align-self: stretch;
    gap: var(--space-2);
    margin: var(--space-6) 0 var(--space-3);
    --control-height: 34px;
  }
  .version {
    margin-top: auto;
    padding-top: var(--space-4);
  }
  .lists {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: var(--space-5);
    min-width: 0;
    padding: var(--space-6) 40px;
    overflow: auto;
  }
  .lists > :global(*) {
    max-width: 640px;
  }
</style>
