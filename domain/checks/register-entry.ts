/** What a register says of one number, in the same terms for every register. */
export interface RegisterEntry {
  status: 'active' | 'inactive' | 'not_found';
  /** The main name first. Empty where the register withholds it. */
  names: string[];
  formerNames: string[];
  /** On one line. */
  address: string | null;
  /** The register's own proof that it was asked. */
  reference: string | null;
  /** A sentence for the reviewer. It is never sealed, so it must hold no name, number or address. */
  remark: string | null;
}
