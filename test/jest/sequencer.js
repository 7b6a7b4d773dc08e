import Sequencer from '@jest/test-sequencer';

/** The slowest first. */
const slow = [
  /deployment.faults/,
  /web.pages/,
  /deployment.(recovery|replicas|gateway|start|doctor)/,
  /test.web./,
  /-model|digests|webhooks|operators/,
];

const rank = ({ path }) => [...slow, /./].findIndex((pattern) => pattern.test(path));

/** In a fresh clone jest has no timings, and could leave the longest file to run last and alone. */
export default class SlowFirst extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).toSorted((one, other) => rank(one) - rank(other));
  }
}
