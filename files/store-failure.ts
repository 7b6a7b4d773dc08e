/** The file store failed, or holds something else than was written. The message is for operators. */
export class StoreFailure extends Error {
  override readonly name = 'StoreFailure';
}
