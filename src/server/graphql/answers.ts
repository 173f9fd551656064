import { GraphQLError } from 'graphql';
import { Refusal } from '../refusal.js';

const JSON_TYPE = 'application/json';
const GRAPHQL_TYPE = 'application/graphql-response+json';

/** For an answer with errors, whose status may be 200 all the same. */
export const NEVER_CACHED = { 'cache-control': 'no-store' };

const mediaTypeFor = (request: Request): string =>
  request.headers.get('accept')?.includes(GRAPHQL_TYPE) ? GRAPHQL_TYPE : JSON_TYPE;

export const answer = (request: Request, json: string, status = 200, headers: Record<string, string> = {}): Response =>
  new Response(json, { status, headers: { 'content-type': `${mediaTypeFor(request)}; charset=utf-8`, ...headers } });

/** GraphQL over HTTP gives a query that cannot run status 400, but 200 to clients that know only plain JSON. */
export const answerInvalid = (request: Request, errors: readonly unknown[]): Response =>
  answer(request, JSON.stringify({ errors }), mediaTypeFor(request) === GRAPHQL_TYPE ? 400 : 200, NEVER_CACHED);

/** The answer to a request that was turned down before any of it ran. Any other error is thrown on. */
export function answerRefused(request: Request, error: unknown): Response {
  if (error instanceof Refusal) return error.toResponse();
  if (error instanceof GraphQLError) return answerInvalid(request, [error]);
  throw error;
}
