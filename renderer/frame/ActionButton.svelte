<!-- A toolbar button for an action, with the action's state, label and shortcut. -->
<script lang="ts">
  import type { Icon } from '../ui/icon';
  import IconButton from '../ui/IconButton.svelte';
  import { describeShortcut } from '../ui/shortcuts';
  import { describeAction, runAction } from './actions.svelte';

  interface Props {
    action: string;
    icon: Icon;
    /** By default, that of its menu item. */
    label?: string;
    showLabel?: boolean;
  }

  let { action, icon, label, showLabel }: Props = $props();
  const described = $derived(describeAction(action));
  const name = $derived(label ?? described.label?.replace(/…$/, '') ?? action);
</script>

<!-- A click leaves the focus where the action is to work. -->
<IconButton
  {icon}
  {showLabel}
  label={name}
  title={described.shortcut ? `${name} (${describeShortcut(described.shortcut)})` : name}
  pressed={described.checked}
  disabled={!described.enabled}
  onmousedown={(event) => event.preventDefault()}
  onclick={() => runAction(action)}
/>
