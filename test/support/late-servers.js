// Makes every server of a test run answer late and out of order, to bring out a test that does not wait for what it reads.
import { Server } from 'node:http';

const MOST_MS = 700;

const { emit } = Server.prototype;
Server.prototype.emit = function (type, ...details) {
  if (type !== 'request') return emit.call(this, type, ...details);
  // Squared, so that most answers are quick and a few are far behind.
  setTimeout(() => emit.call(this, type, ...details), Math.random() ** 2 * MOST_MS);
  return true;
};
