import type { CommandDescription, CommandGroup, Subcommands } from '../syntax/subcommands';
import { COMMAND_GROUPS } from './registry';

function plainSubcommands(subcommands: Subcommands): Subcommands {
  const entries = Object.entries(subcommands).map(([name, { summary, usage, keywords }]) => [
    name,
    { summary, usage, keywords },
  ]);
  return Object.fromEntries(entries) as Subcommands;
}

/** What every command declares about itself, as plain data, by heading and then by name. It loads them all. */
export async function describeCommands(): Promise<CommandGroup[]> {
  const groups: CommandGroup[] = [];
  for (const [title, registry] of Object.entries(COMMAND_GROUPS)) {
    const commands: CommandDescription[] = [];
    for (const name of Object.keys(registry).sort()) {
      const { summary, usage, subcommands, keywords, example } = await registry[name]();
      commands.push({
        name,
        summary,
        usage,
        subcommands: subcommands && plainSubcommands(subcommands),
        keywords,
        example,
      });
    }
    groups.push({ title, commands });
  }
  return groups;
}
