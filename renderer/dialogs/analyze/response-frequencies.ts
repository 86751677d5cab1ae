import { analysis } from '../framework/dialog';
import { sub } from '../framework/syntax';
import { multipleResponse, QUESTION_CONDITIONS, questionFault, QUESTIONS, RESPONSE_MISSING } from './response-fields';

export default analysis({
  title: 'Multiple Response Frequencies',
  summary: 'Counts the answers to a question that allows more than one.',
  command: 'MULT RESPONSE',
  fields: { ...QUESTIONS, ...RESPONSE_MISSING },
  when: QUESTION_CONDITIONS,
  fault: questionFault,
  syntax: (state, data) => multipleResponse(state, data, (names) => sub('FREQUENCIES', names)),
});
