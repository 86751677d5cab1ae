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
  ['Big5', '陳美玲 林志豪 黃淑芬'],
  ['windows-1251', 'Да Нет'],
  ['windows-1251', 'Москва'],
  ['windows-1255', 'ירושלים חיפה אילת'],
  ['windows-1256', 'محمد أحمد فاطمة'],
  ['windows-1256', 'العمر الجنس'],
  ['windows-1254', 'Çağrı Işık Gülşen'],
  ['windows-1252', 'År Ärzte °C'],
  ['windows-1252', 'Não Ação Été'],
  ['windows-1253', 'Αθήνα Πάτρα Ηράκλειο'],
  ['windows-1250', 'Dvořák Łódź Černý'],
  ['windows-1252', 'Zoë Müller José'],
])('a column of names in %s is recognised: %s', (encoding, names) => {
  expect(guessEncoding(names.split(' ').map((name) => iconv.encode(name, encoding)))).toBe(encoding);
});
