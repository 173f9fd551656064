import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { MAX_FILE_BYTES } from '../../../src/model/limits.js';
import { cluesIn } from '../../../src/sources/detect-format.js';
import { readListing } from '../../../src/sources/read-listing.js';
import { detectFormat } from '../../../src/sources/readers.js';

test('the content decides the format, against the name and the media type', async () => {
  for (const [text, format] of [
    [' \n[{"name": "A"}]', 'json'],
    ['{"@context": "https://schema.org", "@type": "Event", "name": "A"}', 'jsonld'],
    ['[{"@type": "Event", "name": "A"}]', 'jsonld'],
    ['[{"title": "A", "href": "/events/1"}]', 'rest'],
    ['begin:vcalendar\r\nend:vcalendar', 'ics'],
    ['<br />\n<b>Warning</b>: a, b\nBEGIN:VCALENDAR\r\n', 'ics'],
    ['<?xml version="1.0"?><!-- <rss> --><i:IvesMessage/>', 'ives'],
    ['<!doctype html><input type=password><script type="application/ld+json">{}</script>', 'html'],
    ['[Draft] Fixtures\nDate;Race\n', 'csv'],
    ['<a href="/a">Hill race</a>,2027-06-13\n', 'csv'],
    ['2027-06-13\tHill race', 'csv'],
    ['Date,Name\r\n', 'csv'],
  ]) {
    assert.equal(
      await detectFormat(cluesIn({ text, mediaType: 'application/json', url: 'events.json' })),
      format,
      text,
    );
  }
});

for (const [content, message] of [
  ['%PDF-1.7\n', /a PDF/],
  [Buffer.from([0xd0, 0xcf, 0x11, 0xe0]), /old Excel.*Save it as \.xlsx/],
  [gzipSync('[]'), /compressed archive/],
  [Buffer.from(Array.from({ length: 500 }, (_, at) => (at * 7) % 32)), /binary data/],
  ['<?xml version="1.0"?><gpx/>', /GPX course.*courseUrl/],
  ['<rss><channel/></rss>', /RSS/],
  ['<constructor/>', /XML of another kind \(<constructor>\)/],
  ['<!DOCTYPE html><title>Our club</title>', /web page \("Our club"\)/],
  ['{"type": "FeatureCollection", "features": []}', /GeoJSON/],
  ['export default [\n{ name: "A", city: "B" }]', /JavaScript/],
  ['```json\n[{"name": "A", "city": "B"}]\n```', /Remove the lines/],
  ['Service unavailable', /plain text \("Service unavailable"\)/],
]) {
  test(`an unknown format is described as ${message}, with what is accepted`, async () => {
    const error = await readListing({ bytes: Buffer.from(content) }).catch((reason) => reason);
    assert.equal(error.code, 'unknown-format');
    assert.match(error.message, message);
    assert.match(error.message, /JSON.*iCalendar.*CSV/);
  });
}

test('a sign-in page, an empty file and one that is too large each have their own code', async () => {
  for (const [bytes, code] of [
    [Buffer.from('<html><title>Sign in - Accounts</title>'), 'login-required'],
    [Buffer.from('<html><form><input type="password">'), 'login-required'],
    [Buffer.from('\ufeff \r\n'), 'empty-file'],
    [new Uint8Array(MAX_FILE_BYTES + 1), 'too-large'],
  ]) {
    await assert.rejects(readListing({ bytes }), { code });
  }
});
