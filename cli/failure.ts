/** A command cannot go on. The message names the cause and the cure, and is printed without a stack. */
export class Failure extends Error {
  override readonly name = 'Failure';
}
