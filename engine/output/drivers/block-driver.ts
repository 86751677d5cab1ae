import { BlockStream, type Block } from '../blocks';
import { LOOK_NAMES } from '../table-look';
import type { DriverContext, OutputDriver } from './driver';

export interface BlockWriter {
  add(block: Block): void;
  close(): void | Promise<void>;
}

/** The driver of a format that is written a block at a time. `look` is not an option of a format without styles. */
export function blockDriver(
  { options, look = 'default' }: DriverContext,
  writer: BlockWriter,
  { styled = true } = {},
): OutputDriver {
  const stream = new BlockStream(
    {
      look: styled ? options.choice('look', LOOK_NAMES, look) : look,
      layers: options.layers(),
      headings: options.boolean('headings', true),
    },
    (block) => writer.add(block),
  );
  return {
    write: (item, origin) => stream.write(item, origin),
    async close() {
      stream.flush();
      await writer.close();
    },
  };
}
