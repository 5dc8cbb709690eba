import { labelOfVersion, mediaVersionOf } from '../../src/path-items/media-version';
import { inOrder, isPreview, isVersionLabel, resolveVersion } from '../../src/versions/identify/order';

const words = (text: string): string[] => text.split(' ');

test.each([
  [
    'SemVer',
    '1.0.0-0.3.7 1.0.0-alpha 1.0.0-alpha.1 1.0.0-alpha.beta 1.0.0-beta 1.0.0-beta.2 1.0.0-beta.11 1.0.0-rc.1 1.0.0 1.0.1',
  ],
  [
    'PEP 440',
    '1.0.dev456 1.0a1 1.0a2.dev456 1.0a12.dev456 1.0a12 1.0b1.dev456 1.0b2 1.0b2.post345.dev456 1.0b2.post345 1.0c1 1.0rc2 1.0 1.0+abc.5 1.0.post456.dev34 1.0.post456 1.0.15 1.1.dev1 1!0.1',
  ],
  [
    'Google',
    'v1alpha v1alpha2 v1beta v1beta1 v1beta10 v1 v1p1alpha1 v1p1beta1 v1p2beta1 v1p10beta1 v2alpha v2',
  ],
  ['Maven', '3.0.0-M2 3.0.0-M10 3.0.0-RC1 3.0.0-SNAPSHOT 3.0.0.RELEASE 3.0.0.SP1 3.0.1.M1'],
  [
    'dates',
    '2024-06-20 2024-09-30-preview 2024-09-30.upcoming 2024-09-30.alder 2024-09-30.9.0 2024-09-30.10.0 2025-03-31.birch',
  ],
])('the versions of %s are ordered', (_, text) => {
  expect(inOrder(words(text).reverse())).toEqual(words(text));
  expect(inOrder(words(text).sort())).toEqual(words(text));
});

test.each([
  [
    true,
    '3.0.0-M2 1.0.0-1 1.0.0-final 1.0b2 1.0.post1.dev2 v1p1beta1 v1test 2030-09-01.upcoming 2024-01-01~wip 2024-01-01-privatepreview beta',
  ],
  [
    false,
    '2 1.0.0+dev 1.0.post1 5.2.0.RELEASE 2024-09-30.alder 2016-01-01T10:00:00Z 2019-08-01.10.0 classic',
  ],
])('being a preview is %s of %s', (expected, text) => {
  expect(words(text).filter((version) => isPreview(version) !== expected)).toEqual([]);
});

test.each([
  [true, 'v2 v3.0.0-M2 v1.0b2 v1p1beta1 v1.0.0+5 2024-09-30.alder 2030-09-01.upcoming upcoming'],
  [false, '2 v2-upload v2Upload v4l2 2024-01-01-report beta'],
])('being the label of a version is %s of %s', (expected, text) => {
  expect(words(text).filter((label) => isVersionLabel(label) !== expected)).toEqual([]);
});

test.each(words('2 2rc1 1p1beta1 1.0b2 2024-09-30.alder'))(
  'the label of %s is read as a version',
  (version) => {
    expect(isVersionLabel(labelOfVersion(version))).toBe(true);
  },
);

test.each([
  ['3.1', '2.0.0 3.0.0-M2', '2.0.0'],
  ['1.0', '0.9 1.0b2', '0.9'],
  ['1.0-beta.2', '0.9 1.0b2', '1.0b2'],
  ['1.0b3', '0.9 1.0b2', undefined],
  ['1.0.0', '0.9.0 1.0.0+5', '1.0.0+5'],
  ['2024-09-30', '2024-06-20 2024-09-30.alder', '2024-09-30.alder'],
  ['2024-12-18.alder', '2024-09-30.alder 2025-03-31.birch', '2024-09-30.alder'],
  ['2030-09-01', '2030-01-01 2030-09-01.upcoming', '2030-01-01'],
  ['v1.2', 'v1 v1p1beta1', 'v1'],
])('a client of %s gets, of %s, %s', (wanted, versions, expected) => {
  expect(resolveVersion(wanted, words(versions))).toBe(expected);
});

test.each([
  ['application/vnd.mill.2030-09-01.upcoming+json', '2030-09-01.upcoming'],
  ['application/vnd.mill.2030-09-01-beta+json', '2030-09-01-beta'],
  ['application/vnd.mill.2030-09-01.raw+json', '2030-09-01'],
  ['application/vnd.mill.v1p1beta1+json', '1p1beta1'],
  ['application/vnd.mill.v2-rc.1+json', '2-rc.1'],
  ['application/vnd.mill.v1.0b2+json', '1.0b2'],
  ['application/vnd.mill.v3.raw+json', '3'],
  ['application/vnd.mill.v3.snapshot+json', '3'],
  ['application/vnd.mill.v3x+json', undefined],
  ['text/plain; version=1.0', '1.0'],
  ['text/vcard; version=4.0; api-version=2', '2'],
  ['text/vcard; version=4.0', undefined],
  ['text/plain; charset=utf-8; version=0.0.4', undefined],
  ['application/openmetrics-text; version=1.0.0', undefined],
  ['application/vnd.oai.openapi+json;version=3.0', undefined],
  ['application/gml+xml; version=3.2', undefined],
  ['application/vnd.cyclonedx+json; version=1.5', undefined],
  ['application/fhir+json; fhirVersion=4.0', undefined],
  ['application/hl7-v2', undefined],
])('%s has the version %s', (mediaType, version) => {
  expect(mediaVersionOf(mediaType)?.version).toBe(version);
});
