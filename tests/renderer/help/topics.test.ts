import { beforeAll, expect, test } from 'vitest';
import { describeCommands } from '../../../engine/commands/catalogue';
import { COMMANDS } from '../../../engine/commands/registry';
import { listTopics, searchTopics } from '../../../renderer/help/topics';

let topics;
beforeAll(async () => void (topics = listTopics(await describeCommands())), 120_000);

test('every command has a topic, and every topic a summary and an id of its own', () => {
  const ids = topics.map(({ id }) => id);
  expect(ids).toEqual(expect.arrayContaining(Object.keys(COMMANDS)));
  expect(ids.filter((id, i) => ids.indexOf(id) !== i)).toEqual([]);
  expect(topics.filter(({ summary }) => !summary)).toEqual([]);
});

test.each([
  ['t test', 'T-TEST'],
  ['freq', 'FREQUENCIES'],
  ['square root', 'SQRT'],
  ['piechart', 'FREQUENCIES'],
  ['!concat', '!CONCAT'],
])('a search for %j finds %s first', (query, title) => {
  expect(searchTopics(topics, query)[0].title).toBe(title);
});

test.each(['join', 'compare means'])('the search for %j that the empty page suggests finds something', (query) => {
  expect(searchTopics(topics, query)).not.toEqual([]);
});
