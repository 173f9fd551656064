// For the tests' own servers, whose clients may go at any moment: a page closes, or drops a request that it has replaced.
import { text } from 'node:stream/consumers';

/** A listener that fails the test where `answer` throws, unless the request's client has gone. */
export const whileWanted = (answer) => async (request, response) => {
  try {
    await answer(request, response);
  } catch (error) {
    if (!request.socket.destroyed) throw error;
  }
};

/** Passes a GraphQL request on to `ask(path, init)`. What it asks may have closed first, at the end of a test. */
export const relay = (ask) => async (request, response) => {
  const { method, url } = request;
  const headers = { 'content-type': 'application/json' };
  const body = method === 'POST' ? await text(request) : undefined;
  const [status, answer] = await ask(url, { method, body, headers })
    .then(async (reply) => [reply.status, await reply.text()])
    .catch((error) => [502, String(error)]);
  response.writeHead(status, headers).end(answer);
};
