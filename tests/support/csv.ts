import { createCsvDriver } from '../../engine/output/drivers/csv';
import { DriverOptions } from '../../engine/output/drivers/driver-options';
import type { OutputItem } from '../../engine/output/item';

/** Items as the CSV driver writes them with its default options. */
export function itemsToCsv(items: Iterable<OutputItem>) {
  let text = '';
  const driver = createCsvDriver({
    output: { write: (data) => (text += data) },
    options: new DriverOptions('csv', {}),
  });
  for (const item of items) driver.write(item, undefined);
  return text;
}
