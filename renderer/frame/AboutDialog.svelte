<script lang="ts">
  import icon from '../../assets/icon.svg';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { windowState } from './window-state.svelte';

  let { onclose }: { onclose: () => void } = $props();
</script>

<Dialog title="About Ogive" {onclose} onsubmit={onclose}>
  <div class="about selectable">
    <img src={icon} alt="" width="64" height="64" />
    <div>
      <p><strong>Ogive {windowState.version}</strong></p>
      <p>Opens SPSS data and runs SPSS syntax.</p>
      <p class="terms">Free software under the MIT licence. SPSS is a trademark of IBM, which has no part in Ogive.</p>
    </div>
  </div>
  {#snippet footer()}
    <Button type="submit" variant="primary" data-autofocus>Close</Button>
  {/snippet}
</Dialog>

<style>
  .about {
    display: flex;
    gap: var(--space-4);
  }
  .terms {
    margin-top: var(--space-2);
    color: var(--text-muted);
    font-size: var(--text-small);
  }
</style>
