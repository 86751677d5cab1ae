import { expect, test } from 'vitest';
import { withoutSecrets } from '../../../engine/syntax/secrets';

test.each([
  ['GET DATA /TYPE=PSQL /CONNECT=', "'host=a password=b'\n + 'c'", " /SQL='x'."],
  ['GET DATA /TYPE=PSQL /CON=', "'password=b'", '.'],
  ["GET FILE='a.sav' /PASSWORD=", '“secret”', '.'],
  ["GET FILE='a.sav' /PAS /* Ask Ann. */ ", "X'736563'", '.'],
  ["INSERT FILE='a.sps' PASSWORD = ", "'it''s left open.", ''],
])('a secret after %s is hidden', (before, secret, after) => {
  expect(withoutSecrets(before + secret + after)).toBe(`${before}'********'${after}`);
});

test('other text is echoed as it is', () => {
  for (const command of ["GET FILE='pass' /KEEP=password.", "COMPUTE password = 'x'."])
    expect(withoutSecrets(command)).toBe(command);
});
