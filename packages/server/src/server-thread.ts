import { parentPort, workerData } from 'node:worker_threads';
import { type Answer, createAnswerer, type Question } from './answer.js';
import type { ThreadSettings } from './settings.js';

let answerer: ReturnType<typeof createAnswerer> | undefined;

export default async function answerInThread(task: {
  id: number;
  question: Question;
}): Promise<Answer> {
  // The request's time counts from here.
  parentPort?.postMessage({ started: task.id });
  const { answer } = await (answerer ??= createAnswerer(workerData as ThreadSettings));
  return answer(task.question);
}
