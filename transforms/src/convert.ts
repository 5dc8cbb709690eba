import { run, type Result, type Transform } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import { pickVersion } from './versions/pick/pick';
import { checkArguments, noteMisspelledOptions, type ConvertOptions } from './options';
import { Driver } from './pipeline/driver';
import { splitStep } from './pipeline/split-step';
import { isFresh } from './pipeline/history';
import { pipeline, transformTo, type Target } from './pipeline/steps';
import { toolStep } from './pipeline/tool-step';
import { undoStep } from './pipeline/undo';
import { encodingsWith } from './registry';
import { adviseOnTools, chooseForm } from './tools';
import { explainNoChange, noteUnreadItems } from './unconverted';
import { noteUnreadUnions } from './unread-unions';

const noteIgnored = (options: ConvertOptions): Transform => ({
  name: 'notes',
  apply(specification) {
    noteMisspelledOptions(options, specification);
    noteUnreadItems(specification);
    return specification;
  },
});

/** A second step, or a transform or shape of the user's own, might read the records of the first. */
const isOneBuiltInStep = ({
  to = [],
  encodings = [],
  transforms = [],
  tools = [],
}: ConvertOptions): boolean =>
  [to].flat().length <= 1 &&
  [to].flat().every((target) => typeof target === 'string') &&
  [...encodings, ...transforms, ...tools].length === 0;

/** Converts the text of a document. Synchronous, with no I/O; throws a `ConversionError` for input it cannot take. */
export function convert(source: string, options: ConvertOptions): Result {
  checkArguments(source, options);
  const own = options.encodings ?? [];
  const driver = new Driver(encodingsWith(own));
  const from = [options.from ?? []].flat().map((name) => transformTo(name, own).name);
  const stepsOf = (targets: readonly Target[]): Transform[] =>
    targets.map((target) =>
      typeof target === 'string' ? transformTo(target, own, options.transforms) : target,
    );
  const given = stepsOf([options.to ?? []].flat());
  const form = chooseForm(options);
  const all =
    form === undefined
      ? pipeline(...given)
      : toolStep(form, given, driver, (targets) => pipeline(...stepsOf(targets)));
  const splitting = splitStep(options, driver);
  const targets = all.name.split(', ');
  const readsUnions = driver.encodings.some(({ name }) => name !== 'discriminator' && targets.includes(name));
  const explained: Transform = {
    name: all.name,
    apply(specification, context) {
      const areKeysClear = model.checkKeys(specification, context.options.multiSegment);
      const split = splitting.apply(specification, context);
      // No `--to` leads back from a split, so the steps after it leave their records too.
      const reversible = context.options.reversible === true || split !== specification;
      const skipsWayBack = options.strip === true && isOneBuiltInStep(options) && isFresh(split);
      const result = all.apply(split, {
        ...context,
        options: { ...context.options, reversible, skipsWayBack },
      });
      if (result === specification && areKeysClear && all.name !== '')
        explainNoChange(specification, targets, options);
      if (from.length === 0 && readsUnions) noteUnreadUnions(split, own, context.selects);
      if (form === undefined && result !== specification) adviseOnTools(result);
      return result;
    },
  };
  if (options.undo) return run(source, [noteIgnored(options), undoStep(driver)], { ...options, undo: false });
  const picking = options.pick === undefined ? [] : [pickVersion(options.pick, own)];
  return run(source, [noteIgnored(options), ...picking, explained], { ...options, from });
}
