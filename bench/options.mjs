import { parseArgs } from 'node:util';
import { MODES } from './growth.mjs';
import { CONTENDERS, WORKS } from './sections/peers.mjs';

const CHOICES = {
  only: [...Object.keys(WORKS), 'engine', 'engine-scale', 'scale', 'leaks'],
  contenders: CONTENDERS,
  modes: [...Object.keys(MODES), 'group'],
};

const USAGE = `Usage: npm run bench -- [options], or node bench/run.mjs [options] to skip the build

  --only        ${CHOICES.only}
  --contenders  ${CHOICES.contenders}
  --modes       ${CHOICES.modes} (for the two scale sections)
  --cards       sizes of the boards of cards that are set beside the peers (100,300)
  --items       sizes of the boards of plain items (1000); either option alone leaves the other out
  --rounds      how many rounds each figure is taken from
  --profile     also print where grid-board's time goes, by phase and by function
  --source      bundle src/ in place of dist/, so that no build is needed`;

function choose(name, text) {
  const chosen = text?.split(',') ?? CHOICES[name];
  const unknown = chosen.find((each) => !CHOICES[name].includes(each));
  if (unknown !== undefined) throw new Error(`--${name} has no "${unknown}".`);
  return chosen;
}

function toCount(name, text, least) {
  if (Number.isInteger(+text) && text >= least) return +text;
  throw new Error(`--${name} takes whole numbers from ${least}, not "${text}".`);
}

function sizesOf({ cards, items }) {
  if (cards === undefined && items === undefined) return { cards: [100, 300], items: [1000] };
  const counts = (name, text) => text?.split(',').map((each) => toCount(name, each, 20)) ?? [];
  return { cards: counts('cards', cards), items: counts('items', items) };
}

function parse() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
  const lists = { only: text, contenders: text, modes: text, cards: text, items: text };
  const { values } = parseArgs({
    options: { ...lists, rounds: text, profile: flag, source: flag, help: flag },
  });
  return {
    ...values,
    ...Object.fromEntries(Object.keys(CHOICES).map((name) => [name, choose(name, values[name])])),
    ...sizesOf(values),
    rounds: values.rounds === undefined ? undefined : toCount('rounds', values.rounds, 1),
  };
}

/** The command line's options. Ends the program if they are wrong or ask for help. */
export function readOptions() {
  try {
    const options = parse();
    if (!options.help) return options;
    console.log(USAGE);
    process.exit(0);
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}
