// The bytes come from iconv-lite's tables.
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { guessEncoding } from '../../../engine/files/binary/guess-encoding';
import '../../../engine/files/text/code-pages';

test.each([
  ['GBK', '张伟 王芳 李娜 刘洋 陈静'],
  ['GBK', '北京 深圳 杭州 武汉'],
  ['EUC-KR', '김민준 이서연 박지훈'],
  ['Shift_JIS', '佐藤 鈴木 高橋 渡辺'],
  ['windows-1251', 'Иванов Петрова МГУ Ёлкин №5'],
  ['windows-1253', 'Αθήνα Πάτρα Ηράκλειο'],
  ['windows-1250', 'Dvořák Łódź Černý'],
  ['windows-1252', 'Zoë Müller José'],
])('a column of names in %s is recognised: %s', (encoding, names) => {
  expect(guessEncoding(names.split(' ').map((name) => iconv.encode(name, encoding)))).toBe(encoding);
});
