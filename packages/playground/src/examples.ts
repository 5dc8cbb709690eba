// Most are the inputs of the snapshot tests, so what the page makes of them is known to be right.
import repeated from 'text:../examples/repeated.yaml';
import plants from 'text:../../../snapshots/array/plants/input.yaml';
import payments from 'text:../../../snapshots/discriminator/payments/input.yaml';
import invoices from 'text:../../../snapshots/dot-segments/invoices/input.yaml';
import expanded from 'text:../../../snapshots/expanded/files/input.yaml';
import queue from 'text:../../../snapshots/fragment/queue/input.yaml';
import storage from 'text:../../../snapshots/fragment/storage/input.yaml';
import teams from 'text:../../../snapshots/fragment/teams/input.yaml';
import greedy from 'text:../../../snapshots/greedy/files/input.yaml';
import parcels from 'text:../../../snapshots/media-type/parcels/input.yaml';
import chat from 'text:../../../snapshots/plain/chat/input.yaml';
import rpc from 'text:../../../snapshots/plain/json-rpc/input.yaml';
import photos from 'text:../../../snapshots/query/photos/input.yaml';
import rfc6570 from 'text:../../../snapshots/rfc6570/files/input.yaml';
import star from 'text:../../../snapshots/star/files/input.yaml';
import rooms from 'text:../../../snapshots/templates/rooms/input.yaml';
import recipes from 'text:../../../snapshots/versions/recipes/input.yaml';
import wildcard from 'text:../../../snapshots/wildcard/files/input.yaml';
import shares from 'text:../../../snapshots/x-ms-paths/shares/input.json';
import repos from 'text:../../../snapshots/x-multi-segment/repos/input.yaml';
import type { Job } from './job';

export interface Example extends Job {
  /** Starts with the encoding that the document is in, or with what it is split by. */
  title: string;
}

const example = (title: string, file: string, text: string, to: string): Example => ({
  title,
  source: { file, text },
  settings: { to: [to] },
});

const toSplit = (title: string, file: string, text: string, by: string): Example => ({
  title,
  source: { file, text },
  settings: { to: [], splitBy: [by] },
});

export const FIRST_EXAMPLE = example('fragment: labels in the keys', 'teams.yaml', teams, 'discriminator');

export const EXAMPLES: Record<string, Example[]> = {
  Overloads: [
    example('repeated: one method twice', 'orders.yaml', repeated, 'discriminator'),
    FIRST_EXAMPLE,
    example('fragment: an Action, as in AWS', 'queue.yaml', queue, 'discriminator'),
    example('fragment: parameters present, as in S3', 'storage.yaml', storage, 'discriminator'),
    example('query: a query in the keys', 'photos.yaml', photos, 'discriminator'),
    example('x-ms-paths: as in Azure', 'shares.json', shares, 'fragment'),
    example('templates: two paths of one shape', 'rooms.yaml', rooms, 'discriminator'),
    example('discriminator: a union written by hand', 'payments.yaml', payments, 'fragment'),
    example('media-type: versions in the content', 'parcels.yaml', parcels, 'versions'),
    example('versions: a list under the method', 'recipes.yaml', recipes, 'media-type'),
    example('array: a list of operations', 'plants.yaml', plants, 'fragment'),
    example('dot-segments: a label before the path', 'invoices.yaml', invoices, 'fragment'),
  ],
  'Operations to split': [
    toSplit('body.stream: a switch in the body', 'chat.yaml', chat, 'body.stream'),
    toSplit('union: the methods of JSON-RPC', 'rpc.yaml', rpc, 'union'),
  ],
  'Parameters with slashes': [
    example('x-multi-segment: as in GitHub', 'repos.yaml', repos, 'rfc6570'),
    example('greedy: as in API Gateway', 'files.yaml', greedy, 'expanded'),
    example('rfc6570: as in Google Discovery', 'files.yaml', rfc6570, 'greedy'),
    example('wildcard: as in grpc-gateway', 'files.yaml', wildcard, 'x-multi-segment'),
    example('star: as in web frameworks', 'files.yaml', star, 'greedy'),
    example('expanded: a path for each depth', 'files.yaml', expanded, 'greedy'),
  ],
};
