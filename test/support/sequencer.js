import Sequencer from '@jest/test-sequencer';

const isSlow = ({ path }) => /test.(faults|web)./.test(path);

/** In a fresh clone jest has no timings, and could leave the longest file to run last and alone. */
export default class SlowFirst extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).toSorted((one, other) => isSlow(other) - isSlow(one));
  }
}
